import { warn } from '@aurelia-a11y/core';
import {
  adoptStyles,
  type Dispose,
  disposeAll,
  ensureId,
  hasPage,
  matches,
  observeSize,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { layoutStyles } from './layout-styles.ts';

export interface Arrangement {
  size: number;
  isVertical: boolean;
  /** The width in pixels under which the panes are stacked. */
  stackBelow: number;
}

/** These take no place in the layout. */
const outOfFlow = '[hidden],[popover],dialog,template,script,style';

/** Lays the app's two elements out on either side of the bar that holds the divider. */
export class Panes {
  private readonly host: HTMLElement;
  private readonly bar: HTMLElement;
  private readonly divider: HTMLElement;
  private collapsed?: HTMLElement;
  private hasWarned = false;

  constructor(host: HTMLElement, bar: HTMLElement, divider: HTMLElement) {
    this.host = host;
    this.bar = bar;
    this.divider = divider;
  }

  /** Reports when panes come, go or are hidden, and when the splitter's own size changes. */
  watch(onChange: () => void): Dispose {
    if (!hasPage()) return () => {};
    const { host } = this;
    let frame = 0;

    const observer = new MutationObserver(() => {
      observePanes();
      onChange();
    });
    const observePanes = (): void => {
      for (const pane of this.children()) {
        observer.observe(pane, { attributes: true, attributeFilter: ['hidden', 'style'] });
      }
    };
    observer.observe(host, { childList: true });
    observePanes();

    return disposeAll(
      adoptStyles(host, layoutStyles),
      guardFocus(host, spot => () => spot.path.includes(this.collapsed!) && tryFocus(this.divider)),
      // Not at once: stacking changes the height, which within the callback raises an error on the window.
      observeSize(host, () => {
        cancelAnimationFrame(frame);
        frame = requestAnimationFrame(onChange);
      }),
      () => {
        observer.disconnect();
        if (frame) cancelAnimationFrame(frame);
      },
    );
  }

  arrange({ size, isVertical, stackBelow }: Arrangement): void {
    const { host, bar } = this;
    const panes = this.children().filter(child => !matches(child, outOfFlow) && child.style.display !== 'none');
    const [first, second] = panes;
    if (panes.length > 2) this.warnOfExtraPanes();

    // A splitter that is hidden, or in a test DOM, has no width.
    const isStacked = stackBelow > 0 && host.offsetWidth > 0 && host.offsetWidth < stackBelow;
    const isSplit = !!second && !isStacked;
    const tracks = isSplit ? `minmax(0,${size}fr) auto minmax(0,${100 - size}fr)` : '';
    host.style.gridTemplateColumns = isVertical ? '' : tracks;
    host.style.gridTemplateRows = isVertical ? tracks : '';
    setAttribute(host, 'data-stacked', isStacked ? '' : null);
    bar.toggleAttribute('hidden', !isSplit);
    setAttribute(this.divider, 'aria-controls', first && ensureId(first));
    if (first && second) this.placeBar(first, second);

    const paneWithoutRoom = { 0: first, 100: second }[size];
    this.collapse(isSplit ? paneWithoutRoom : undefined);
  }

  private children(): HTMLElement[] {
    return [...this.host.children].filter(child => child !== this.bar) as HTMLElement[];
  }

  /** In the DOM too the divider stands between the panes, for Tab and for screen readers. */
  private placeBar(first: HTMLElement, second: HTMLElement): void {
    const order = [...this.host.children];
    const place = order.indexOf(this.bar);
    if (place < order.indexOf(first) || place > order.indexOf(second)) first.after(this.bar);
  }

  private collapse(pane: HTMLElement | undefined): void {
    if (pane === this.collapsed) return;
    this.collapsed?.removeAttribute('data-collapsed');
    pane?.setAttribute('data-collapsed', '');
    this.collapsed = pane;
  }

  private warnOfExtraPanes(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    warn('a11y-splitter takes two panes. Wrap the rest in the second, or nest another splitter.', this.host);
  }
}
