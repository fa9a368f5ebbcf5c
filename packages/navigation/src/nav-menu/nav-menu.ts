import { asText, warn } from '@aurelia-a11y/core';
import { type Dispose, hasName, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { landmarkNamer } from '../landmark-name.ts';
import { wrapInListItems } from '../list-items.ts';
import { moveInList } from './move-in-list.ts';
import template from './nav-menu.html?raw';

/** A site's navigation: links, and `a11y-nav-panel`s of more links. It has no menu roles. */
export class NavMenu {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-nav-menu',
    template,
    processContent: wrapInListItems,
    bindables: parsedBindables('a11y-nav-menu', { label: asText() }),
  };

  /** The landmark's name, such as "Main". */
  label = '';

  /** @internal */
  list!: HTMLElement;
  /** @internal */
  readonly chooseName: (offered: string) => string | null = landmarkNamer(resolveHost());

  private readonly host = resolveHost();
  private stopGuarding?: Dispose;

  attached(): void {
    this.stopGuarding = guardFocus(this.list);
    if (!this.label && !hasName(this.host)) warn('a11y-nav-menu has no name. Give it a label.', this.host);
  }

  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  onKeydown(event: KeyboardEvent): void {
    moveInList(event, this.list);
  }
}
