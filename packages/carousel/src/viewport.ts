import { type Dispose, disposeAll, listen, observeSize } from '@aurelia-a11y/core/internal';
import { reducedMotion } from './motion.ts';

/** Scrolling is over after so many frames without it. Frames, since a busy page may stall for any time. */
const framesToRest = 6;
/** The pixels by which a slide may be off, and still count as in place. */
const tolerance = 2;

/** The box that scrolls from slide to slide. */
export class Viewport {
  element!: HTMLElement;

  private readonly onRest: () => void;
  private target?: HTMLElement;
  private isHeld = false;
  private isGlidingFromDrag = false;
  private frame = 0;

  constructor(onRest: () => void) {
    this.onRest = onRest;
  }

  start(): Dispose {
    const { element } = this;
    let width = element.clientWidth;
    return disposeAll(
      listen(element, 'scroll', () => this.awaitRest()),
      // A box that was hidden has lost its position, and not every engine snaps again at a new width.
      observeSize(element, () => {
        if (element.clientWidth !== width) this.show(this.target);
        width = element.clientWidth;
      }),
      () => {
        this.stopWaiting();
        this.isHeld = false;
        this.isGlidingFromDrag = false;
        this.target = undefined;
        element.removeAttribute('data-dragged');
      },
    );
  }

  show(slide: HTMLElement | undefined, glides = false): void {
    const { element } = this;
    this.target = slide;
    // A box that is hidden, or one in a test DOM, has nothing to scroll.
    if (!slide || !element.clientWidth) return;
    const behavior = glides && !reducedMotion()?.matches ? 'smooth' : 'instant';
    element.scrollTo({ left: slide.offsetLeft, behavior });
    this.awaitRest();
  }

  isInPlace(slide: HTMLElement): boolean {
    const { clientWidth, scrollLeft } = this.element;
    return clientWidth > 0 && Math.abs(slide.offsetLeft - scrollLeft) <= tolerance;
  }

  /** Scrolls with the mouse. Snapping is off until the slides have come to rest again. */
  dragTo(left: number): void {
    this.isHeld = true;
    this.element.toggleAttribute('data-dragged', true);
    this.element.scrollTo({ left, behavior: 'instant' });
  }

  release(): void {
    this.isHeld = false;
    this.isGlidingFromDrag = true;
    this.show(this.target, true);
  }

  private awaitRest(frames = framesToRest): void {
    this.stopWaiting();
    if (this.isHeld) return;
    if (frames > 0) {
      this.frame = requestAnimationFrame(() => this.awaitRest(frames - 1));
      return;
    }
    if (this.isGlidingFromDrag) this.resumeSnapping();
    else this.onRest();
  }

  private resumeSnapping(): void {
    this.isGlidingFromDrag = false;
    this.element.removeAttribute('data-dragged');
    // WebKit may now snap to the slide that the drag came nearest to.
    this.show(this.target);
  }

  private stopWaiting(): void {
    if (this.frame) cancelAnimationFrame(this.frame);
    this.frame = 0;
  }
}
