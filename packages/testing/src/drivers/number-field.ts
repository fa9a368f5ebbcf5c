import { findByRole, type Name } from '../find.ts';
import { fill, leave, press } from '../input.ts';

export interface NumberFieldDriver {
  readonly element: HTMLInputElement;
  readonly text: string;
  /** The number that the text spells, or null. */
  readonly value: number | null;
  /** Why the field is invalid. It is empty while it is valid. */
  readonly message: string;
  /** Replaces the text, and leaves the field. */
  fill(text: string): Promise<void>;
  increase(): Promise<void>;
  decrease(): Promise<void>;
}

/** Finds a number field by its label. */
export async function findNumberField(label?: Name, root?: ParentNode): Promise<NumberFieldDriver> {
  const element = (await findByRole('spinbutton', label, root)) as HTMLInputElement;

  function step(key: string): Promise<void> {
    element.focus();
    return press(key);
  }

  return {
    element,
    get text() {
      return element.value;
    },
    get value() {
      const number = element.getAttribute('aria-valuenow');
      return number === null ? null : Number(number);
    },
    get message() {
      return element.validationMessage;
    },
    async fill(text) {
      await fill(element, text);
      await leave(element);
    },
    increase: () => step('ArrowUp'),
    decrease: () => step('ArrowDown'),
  };
}
