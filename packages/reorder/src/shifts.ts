import type { Point } from './layout.ts';

interface Shift {
  translate: string;
  animation?: Animation;
}

/** In milliseconds. */
const glide = 150;

/** Shows rows away from where they rest. Animations do that, since the DOM's order and `style` are the app's. */
export class Shifts {
  private readonly shifts = new Map<HTMLElement, Shift>();

  set(row: HTMLElement, { x, y }: Point, glides: boolean): void {
    const translate = `${x}px ${y}px`;
    const previous = this.shifts.get(row) ?? { translate: '0px 0px' };
    if (translate === previous.translate) return;
    previous.animation?.cancel();
    const duration = glides && !matchMedia('(prefers-reduced-motion: reduce)').matches ? glide : 0;
    const frames = { translate: [previous.translate, translate] };
    // A test DOM has no animations.
    const animation = (row as Partial<HTMLElement>).animate?.(frames, { duration, easing: 'ease', fill: 'forwards' });
    this.shifts.set(row, { translate, animation });
  }

  clear(): void {
    for (const { animation } of this.shifts.values()) animation?.cancel();
    this.shifts.clear();
  }
}
