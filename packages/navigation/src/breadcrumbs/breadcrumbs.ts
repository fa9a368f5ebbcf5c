import { activeElement, asNumber, asText, contains, IMessages } from '@aurelia-a11y/core';
import { type Dispose, hasPage, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { focusFirst, forceFocus, guardFocus, tabStops } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { landmarkNamer } from '../landmark-name.ts';
import { wrapInListItems } from '../list-items.ts';
import { english } from '../messages.ts';
import template from './breadcrumbs.html?raw';
import { CurrentMark } from './current-mark.ts';

/** The value of `hidden` on a folded crumb. An app's `hidden.bind` writes an empty one, so the two can be told apart. */
const foldedValue = 'hidden';

/** A trail of the app's own links, of which the last is the current page. */
export class Breadcrumbs {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-breadcrumbs',
    template,
    processContent: wrapInListItems,
    bindables: parsedBindables('a11y-breadcrumbs', { label: asText(), max: asNumber(Infinity, 1) }),
  };

  /** The landmark's name. The default is "Breadcrumb", translated. */
  label = '';
  /** How many crumbs show. The rest fold behind a button, which follows the first. */
  max: number = Infinity;

  /** @internal */
  list!: HTMLElement;
  /** @internal Holds the button. It is in the list only while crumbs are folded. */
  foldItem!: HTMLElement;
  /** @internal */
  readonly messages: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly chooseName: (offered: string) => string | null = landmarkNamer(resolveHost());

  private readonly currentMark = new CurrentMark();
  private crumbs: HTMLElement[] = [];
  private folded: HTMLElement[] = [];
  private isUnfolded = false;
  private observer?: MutationObserver;
  private stopGuarding?: Dispose;

  attached(): void {
    this.stopGuarding = guardFocus(this.list);
    this.observer = hasPage() ? new MutationObserver(() => this.update()) : undefined;
    this.observer?.observe(this.list, {
      subtree: true,
      childList: true,
      attributes: true,
      attributeFilter: ['hidden', 'style', 'aria-current'],
    });
    this.isUnfolded = false;
    this.update();
  }

  detaching(): void {
    this.observer?.disconnect();
  }

  unbinding(): void {
    this.stopGuarding?.();
  }

  maxChanged(): void {
    this.isUnfolded = false;
    this.update();
  }

  /** @internal */
  unfold(): void {
    const revealed = this.folded;
    this.isUnfolded = true;
    this.update();
    if (!focusFirst(revealed.flatMap(tabStops))) forceFocus(revealed[0]);
  }

  private update(): void {
    const crumbs = ([...this.list.children] as HTMLElement[]).filter(item => this.isCrumb(item));
    const isSameTrail = crumbs.length === this.crumbs.length && crumbs.every((crumb, at) => crumb === this.crumbs[at]);
    if (!isSameTrail) this.isUnfolded = false;
    this.crumbs = crumbs;
    this.fold(this.isUnfolded ? [] : this.surplus());
    this.currentMark.update(crumbs);
    this.observer?.takeRecords();
  }

  private isCrumb(item: HTMLElement): boolean {
    const isHiddenByApp = item.style.display === 'none' || (item.hasAttribute('hidden') && !this.isFolded(item));
    return item !== this.foldItem && !isHiddenByApp;
  }

  private isFolded(item: HTMLElement): boolean {
    return this.folded.includes(item) && item.getAttribute('hidden') === foldedValue;
  }

  /** The crumbs past `max`. None, if that would take the user's focus away. */
  private surplus(): HTMLElement[] {
    const max = Math.floor(this.max);
    const count = Math.max(this.crumbs.length - max, 0);
    const start = max > 1 ? 1 : 0;
    const surplus = this.crumbs.slice(start, start + count);
    return surplus.some(crumb => contains(crumb, activeElement())) ? [] : surplus;
  }

  private fold(crumbs: HTMLElement[]): void {
    for (const crumb of this.folded) {
      if (this.isFolded(crumb) && !crumbs.includes(crumb)) crumb.removeAttribute('hidden');
    }
    for (const crumb of crumbs) setAttribute(crumb, 'hidden', foldedValue);
    this.folded = crumbs;

    const [first] = crumbs;
    if (!first) this.foldItem.remove();
    else if (this.foldItem.nextElementSibling !== first) first.before(this.foldItem);
  }
}
