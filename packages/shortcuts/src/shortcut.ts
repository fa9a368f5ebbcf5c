import { asFlag, asText, warn } from '@aurelia-a11y/core';
import { type Dispose, matches, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { isTextField } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { activeKeys } from './choices.ts';
import { nameOf } from './element-name.ts';
import { isInReach } from './entry.ts';
import { ariaKeys } from './labels.ts';
import { asKeys } from './notation.ts';
import { Shortcuts } from './shortcuts.ts';

/** Clicks a button or link, or focuses a field, when its keys are pressed. */
export class Shortcut {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-shortcut',
    defaultProperty: 'keys',
    bindables: parsedBindables('a11y-shortcut', {
      keys: asKeys(),
      description: asText(),
      inFields: asFlag(),
      id: asText(),
    }),
  };

  /** The keys, such as `$mod+k`, `?` or `g i`. */
  keys?: string;
  /** What the help dialog calls it. The default is the element's name. */
  description: string = '';
  /** Lets it run while focus is in a text field. A character shortcut never does. */
  inFields: boolean = false;
  /** What the user's choices know it by. The default is the keys. */
  id: string = '';

  private readonly host = resolveHost();
  private readonly shortcuts = resolve(Shortcuts);
  private isAttached = false;
  private stop?: Dispose;

  attached(): void {
    this.isAttached = true;
    this.propertyChanged();
  }

  detaching(): void {
    this.isAttached = false;
    this.propertyChanged();
  }

  propertyChanged(): void {
    this.stop?.();
    this.stop = this.keys && this.isAttached ? this.start(this.keys) : undefined;
  }

  private start(keys: string): Dispose {
    const { host, shortcuts } = this;
    const entry = {
      keys,
      id: this.id || keys,
      inFields: this.inFields,
      describe: () => this.describe(keys),
      isAwake: () => !matches(host, ':disabled,[aria-disabled=true]') && isInReach(host),
      run: () => this.run(),
    };
    const authorsKeys = host.getAttribute('aria-keyshortcuts');
    const reflect = (): void => {
      const active = activeKeys(shortcuts.choices, entry);
      const all = new Set([authorsKeys, active && ariaKeys(active)].filter(Boolean));
      setAttribute(host, 'aria-keyshortcuts', [...all].join(' ') || null);
    };
    const subscription = shortcuts.subscribe(reflect);
    const registration = shortcuts.add(entry);
    reflect();
    return () => {
      subscription.dispose();
      registration.dispose();
      setAttribute(host, 'aria-keyshortcuts', authorsKeys);
    };
  }

  private run(): void {
    const { host } = this;
    if (isTextField(host) || matches(host, 'select')) host.focus();
    else host.click();
  }

  private describe(keys: string): string {
    const name = this.description || nameOf(this.host);
    if (!name) warn(`The shortcut "${keys}" has no description. Name its element, or set description.`, this.host);
    return name ?? keys;
  }
}
