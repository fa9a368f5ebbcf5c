import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { Limits } from './model/decimal.ts';
import { stepOnKeys, stepOnPress } from './step-input.ts';

/** The buttons around the input, and what assistive technology is told of its number. */
export class SpinView {
  // From the template.
  decrease!: HTMLElement;
  increase!: HTMLElement;
  status!: HTMLElement;

  number: number | null = null;
  text: string | null = null;
  isAtMin = false;
  isAtMax = false;

  attach(input: HTMLInputElement, step: (count: number) => boolean): Dispose {
    const { status } = this;
    status.style.cssText = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
    const press = (count: number): boolean => {
      const hasMoved = step(count);
      // A screen reader follows the value only of an input that has focus.
      if (hasMoved && activeElement() !== input) status.textContent = input.value;
      return hasMoved;
    };
    return disposeAll(
      stepOnKeys(input, step),
      stepOnPress(this.decrease, input, () => press(-1)),
      stepOnPress(this.increase, input, () => press(1)),
    );
  }

  /** `number` is what the text spells, if anything. */
  show(text: string, number: number | null, { min = -Infinity, max = Infinity }: Limits): void {
    if (this.status.textContent !== text) this.status.textContent = '';
    this.text = text || null;
    this.number = number;
    this.isAtMin = number !== null && number <= min;
    this.isAtMax = number !== null && number >= max;
  }
}
