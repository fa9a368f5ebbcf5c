import { contains, isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, followDrag, listen, matches } from '@aurelia-a11y/core/internal';
import { type Side, stepsForKey } from './keys.ts';
import { clamp, draggedSize, type Limits, shownSize, steppedSize } from './sizes.ts';

/** What the divider needs of the splitter. */
export interface Resizable extends Limits {
  readonly size: number;
  readonly step: number;
  readonly orientation: 'horizontal' | 'vertical';
}

/** Takes the user's keys, drags and clicks, and asks for the size that they mean. */
export class Divider {
  /** Holds the separator and its buttons. */
  bar!: HTMLElement;
  element!: HTMLElement;
  /** The style that places the buttons, while a click has them shown. They stay there as the divider moves. */
  buttonsPlace: Record<string, string> | undefined = undefined;

  private readonly host: HTMLElement;
  private readonly splitter: Resizable;
  private readonly request: (size: number) => void;
  /** What a collapsed pane goes back to. */
  private openSize = 50;
  private wasDragged = false;
  private stopDrag?: Dispose;

  constructor(host: HTMLElement, splitter: Resizable, request: (size: number) => void) {
    this.host = host;
    this.splitter = splitter;
    this.request = request;
  }

  get size(): number {
    return shownSize(this.splitter.size, this.splitter);
  }

  start(): Dispose {
    const { bar, element } = this;
    return disposeAll(
      listen(bar, 'keydown', event => this.onKeydown(event)),
      listen(element, 'pointerdown', event => this.onPress(event)),
      listen(element, 'click', event => this.onClick(event)),
      // Focus stays on the divider, which speaks each new size.
      listen(bar, 'mousedown', event => event.preventDefault()),
      listen(bar, 'focusout', ({ relatedTarget }) => {
        if (!contains(bar, relatedTarget as Element | null)) this.hideButtons();
      }),
      () => {
        this.endDrag();
        this.hideButtons();
      },
    );
  }

  /** Notes the size to go back to. Those that a drag passes on its way to collapsing do not count. */
  rememberSize(): void {
    if (this.size > 0 && !this.stopDrag) this.openSize = this.size;
  }

  grow(change: number): void {
    this.request(steppedSize(this.size, change, this.splitter));
  }

  toggle(): void {
    this.request(this.size > 0 ? 0 : clamp(this.openSize, this.splitter));
  }

  private side(): Side {
    if (this.splitter.orientation === 'vertical') return 'top';
    return isRtl(this.host) ? 'right' : 'left';
  }

  private onKeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const steps = stepsForKey(event, this.side());
    if (steps) {
      this.grow(steps * this.splitter.step);
    } else if (event.key === 'Enter' && event.target === this.element && this.splitter.collapsible) {
      if (!event.repeat) this.toggle();
    } else if (event.key === 'Escape' && this.buttonsPlace) {
      this.hideButtons();
    } else {
      return;
    }
    event.preventDefault();
  }

  private onPress(press: PointerEvent): void {
    if (press.button !== 0 || this.stopDrag) return;
    const startSize = this.size;
    const side = this.side();
    const room = this.room(side);
    this.element.focus({ preventScroll: true });
    this.wasDragged = false;
    this.stopDrag = followDrag(press, this.element, {
      move: ({ x, y }) => {
        const growth = { left: x, right: -x, top: y }[side];
        this.wasDragged = true;
        this.hideButtons();
        if (room > 0) this.request(draggedSize(startSize + (100 * growth) / room, this.splitter));
      },
      end: isCancelled => {
        if (isCancelled) this.request(startSize);
        this.endDrag();
        this.rememberSize();
      },
    });
  }

  /** The pixels that the two panes share. */
  private room(side: Side): number {
    const length = side === 'top' ? 'height' : 'width';
    const lengths = [...this.host.children].map(child =>
      matches(child, '.a11y-splitter-bar,[data-collapsed]') ? 0 : child.getBoundingClientRect()[length],
    );
    return lengths.reduce((sum, pixels) => sum + pixels, 0);
  }

  private endDrag(): void {
    this.stopDrag?.();
    this.stopDrag = undefined;
  }

  private onClick(click: MouseEvent): void {
    const endsDrag = this.wasDragged && click.detail > 0;
    this.wasDragged = false;
    if (endsDrag) return;
    this.element.focus({ preventScroll: true });
    this.buttonsPlace = this.buttonsPlace ? undefined : placeButtons(click, this.element, this.host);
  }

  private hideButtons(): void {
    this.buttonsPlace = undefined;
  }
}

/** Within the splitter's width, and clear of the pointer, so that a double click presses none of them. */
function placeButtons(click: MouseEvent, divider: Element, host: Element): Record<string, string> {
  const { left, top, width, height } = host.getBoundingClientRect();
  // A screen reader's click has no position.
  const point = click.detail > 0 ? click : divider.getBoundingClientRect();
  const across = (100 * (point.x - left)) / width;
  const down = point.y - top;
  const shift = down < height / 2 ? '1rem' : 'calc(-100% - 1rem)';
  return { left: `${across}%`, top: `${down}px`, translate: `${-across}% ${shift}` };
}
