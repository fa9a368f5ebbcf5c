import { asKeyword, asText, warn } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  hasName,
  hasPage,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { RovingTabStop } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { enlistControls } from './controls.ts';
import { listenForKeys } from './keys.ts';
import template from './toolbar.html?raw';

/** One Tab stop over the controls inside it, with arrows, Home and End between them. */
export class Toolbar {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-toolbar',
    template,
    bindables: parsedBindables('a11y-toolbar', {
      label: asText(),
      orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
    }),
  };

  /** The name that screen readers say. */
  label = '';
  /** Whether the controls stand in a row or a column, and so which arrows move between them. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  private readonly host = resolveHost();
  private readonly tabStop = new RovingTabStop(this.host);
  private hasOwnName?: boolean;
  private teardown?: Dispose;

  attached(): void {
    const { host, tabStop } = this;
    this.hasOwnName ??= hasName(host);
    this.labelChanged();
    if (!hasName(host)) warn('a11y-toolbar has no name. Give it a label.', host);
    if (!hasPage()) return;
    this.teardown = disposeAll(
      tabStop.start(),
      enlistControls(host, tabStop),
      listenForKeys(host, tabStop.isReachable, this),
    );
  }

  unbinding(): void {
    this.teardown?.();
  }

  labelChanged(): void {
    if (this.hasOwnName === false) setAttribute(this.host, 'aria-label', this.label || null);
  }
}
