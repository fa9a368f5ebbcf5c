import { asFlag, asText, warn } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables, resolveHost, setAttribute, spokenText } from '@aurelia-a11y/core/internal';
import { isTextField } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { activeKeys } from './choices.ts';
import { ariaKeys, asKeys } from './keys.ts';
import { isInReach, Shortcuts } from './shortcuts.ts';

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
    const { host, keys, inFields, shortcuts } = this;
    this.stop = void this.stop?.();
    if (!keys || !this.isAttached) return;

    const id = this.id || keys;
    const own = host.getAttribute('aria-keyshortcuts');
    const reflect = (): void => {
      const active = activeKeys(shortcuts.choices, { id, keys });
      setAttribute(
        host,
        'aria-keyshortcuts',
        [...new Set([own, active && ariaKeys(active)])].filter(Boolean).join(' ') || null,
      );
    };
    const handles = [
      shortcuts.subscribe(reflect),
      shortcuts.add({
        keys,
        id,
        inFields,
        describe: () => this.describe(keys),
        isAwake: () => !host.matches(':disabled,[aria-disabled=true]') && isInReach(host),
        run: () => (isTextField(host) || host.matches('select') ? host.focus() : host.click()),
      }),
    ];
    reflect();
    this.stop = () => {
      for (const handle of handles) handle.dispose();
      setAttribute(host, 'aria-keyshortcuts', own);
    };
  }

  private describe(keys: string): string {
    const { host } = this;
    const root = host.getRootNode() as Document;
    const labelledBy = host
      .getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .flatMap(id => root.getElementById(id) ?? []);
    const textOf = (elements: Iterable<Element> = []): string =>
      [...elements]
        .map(element => spokenText(element))
        .join(' ')
        .trim();
    const { labels, placeholder, value } = host as Partial<HTMLInputElement>;
    const name =
      this.description ||
      textOf(labelledBy) ||
      host.ariaLabel ||
      textOf(labels ?? []) ||
      textOf([host]) ||
      (host.matches('input[type=submit],input[type=button]') && value) ||
      host.title ||
      placeholder;
    if (!name) warn(`The shortcut "${keys}" has no description. Name its element, or set description.`, host);
    return name || keys;
  }
}
