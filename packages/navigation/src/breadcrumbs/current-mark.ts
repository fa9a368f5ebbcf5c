import { matches, setAttribute } from '@aurelia-a11y/core/internal';

/** Keeps `aria-current="page"` on the last crumb, unless the app says itself which is current. */
export class CurrentMark {
  private marked?: Element;

  update(crumbs: HTMLElement[]): void {
    // The app has overwritten the mark, or removed it.
    if (this.marked?.getAttribute('aria-current') !== 'page') this.marked = undefined;
    const last = crumbs.at(-1);
    const isLeftToApp = crumbs.some(crumb => this.isMarkedByApp(crumb, crumb === last));
    const target = last && !isLeftToApp ? (last.querySelector('a') ?? last.firstElementChild ?? last) : undefined;
    if (target !== this.marked) this.marked?.removeAttribute('aria-current');
    if (target) setAttribute(target, 'aria-current', 'page');
    this.marked = target;
  }

  /** Any value counts on the last crumb, so that `false` says that the trail stops short of this page. */
  private isMarkedByApp(crumb: HTMLElement, isLast: boolean): boolean {
    const mark = isLast ? '[aria-current]' : '[aria-current=page]';
    return [crumb, ...crumb.querySelectorAll(mark)].some(element => element !== this.marked && matches(element, mark));
  }
}
