import { matches } from '@aurelia-a11y/core/internal';
import { findByRole, type Name } from '../find.ts';
import { press } from '../input.ts';
import { settle } from '../wait.ts';

export interface SliderDriver {
  /** The thumb's input. */
  readonly element: HTMLInputElement;
  readonly value: number;
  /** What a screen reader says for the value. */
  readonly text: string;
  /** Focuses the thumb and presses a key. */
  press(key: string): Promise<void>;
  /** Moves the thumb in one step, as assistive technology does. */
  set(value: number): Promise<void>;
}

/** Finds a thumb by its name. Those of a range are named as in "Price Minimum". */
export async function findSlider(name?: Name, root?: ParentNode): Promise<SliderDriver> {
  const element = (await findByRole('slider', name, root)) as HTMLInputElement;
  return {
    element,
    get value() {
      return Number(element.value);
    },
    get text() {
      return element.getAttribute('aria-valuetext') ?? element.value;
    },
    async press(key) {
      element.focus();
      await press(key);
    },
    async set(value) {
      if (matches(element, ':disabled')) return;
      element.focus();
      element.value = String(value);
      for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
      await settle();
    },
  };
}
