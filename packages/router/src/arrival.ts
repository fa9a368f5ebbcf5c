import { forceFocus } from '@aurelia-a11y/focus/internal';
import type { Bookmarks } from './bookmark.ts';
import type { Journey } from './journey.ts';
import { findChosen, findFragment, findStart, isHeading } from './landing.ts';
import { type A11yRouteOptions, mergeOptions } from './options.ts';
import type { Page, View } from './page.ts';
import { focusFragment, focusStart, refocus } from './scrolling.ts';

/** Where a journey has come to rest, and what takes focus there. */
export class Arrival {
  /** Whether the page is another than the journey's first, by more than its query or fragment. */
  readonly isElsewhere: boolean;
  /** The views that have a say. A sibling viewport that stayed as it was has none. */
  readonly views: View[];
  readonly options: A11yRouteOptions;

  private readonly journey: Journey;
  private readonly page: Page;
  private readonly app: HTMLElement;
  /** The outermost new view, else the innermost. */
  private readonly view: HTMLElement | undefined;

  constructor(journey: Journey, page: Page, app: HTMLElement, defaults: A11yRouteOptions) {
    const { from } = journey;
    this.journey = journey;
    this.page = page;
    this.app = app;
    this.isElsewhere = !!from && page.path !== from.path;

    const changed = from && this.isElsewhere ? page.changedViews(from) : [];
    this.views = changed.length ? changed : page.views;
    this.view = (page.newViews(from)[0] ?? this.views.at(-1))?.element;

    this.options = defaults;
    if (!this.isElsewhere) return;
    for (const { node } of this.views)
      this.options = mergeOptions(this.options, node.data.a11y, 'data.a11y of a route');
  }

  findStart(): HTMLElement | undefined {
    return findStart(this.app, this.view);
  }

  async placeFocus(bookmarks: Bookmarks): Promise<void> {
    const hasMoved = this.shouldMoveFocus() && (await this.moveFocus(bookmarks));
    if (hasMoved || !this.journey.hasLostFocus()) return;
    // Focus was to stay, but its element was rendered anew or has gone.
    if (!refocus(this.journey.origin?.())) forceFocus(this.findStart());
  }

  private shouldMoveFocus(): boolean {
    const { journey, page } = this;
    if (!journey.hasEnded) return false;
    if (this.isElsewhere) return this.options.focus !== false && !journey.isFocusClaimed(page);
    const isQueryOnly = page.fragment === journey.from?.fragment && page.query !== journey.from.query;
    return !journey.hasFailed && !isQueryOnly;
  }

  private async moveFocus(bookmarks: Bookmarks): Promise<boolean> {
    const { from, isTraversal } = this.journey;
    const { address, fragment } = this.page;
    const isReturn = isTraversal && !!from && from.address !== address;
    if (isReturn && refocus(bookmarks.find(address))) return true;
    if (await focusFragment(findFragment(fragment))) return true;
    if (!this.isElsewhere) return false;
    return focusStart(findChosen(this.options.focus, this.app, this.view), this.view) || this.focusDefault();
  }

  private focusDefault(): boolean {
    const start = this.findStart();
    // After Back or Forward the browser restores the scroll position, in which a container is still in sight.
    if (this.journey.isTraversal && !isHeading(start)) return forceFocus(start, { preventScroll: true });
    return focusStart(start, this.view);
  }
}
