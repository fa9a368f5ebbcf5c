import { matches } from '@aurelia-a11y/core/internal';
import { descendants, descriptionOf, hasState, isExposed, type Name, pickByName } from '../find.ts';
import { fill, leave } from '../input.ts';
import { waitFor } from '../wait.ts';

export interface FieldDriver {
  readonly element: HTMLElement;
  readonly text: string;
  readonly isInvalid: boolean;
  /** What a screen reader says after the name: the hint, and the errors. */
  readonly description: string;
  /** Replaces the text, and leaves the field. */
  fill(text: string): Promise<void>;
}

const notText = ['checkbox', 'radio', 'range', 'file', 'button', 'submit', 'reset', 'hidden'];
/** By tag, since a password or date input has no role. */
const textFields = `textarea,[contenteditable],input${notText.map(type => `:not([type=${type}])`).join('')}`;

/** Finds a text field by its label. */
export async function findField(label?: Name, root: ParentNode = document): Promise<FieldDriver> {
  const candidates = (): HTMLElement[] =>
    descendants(root).filter(node => matches(node, textFields) && isExposed(node));
  return fieldDriver(await waitFor(() => pickByName(candidates(), 'text field', label)));
}

export function fieldDriver(element: HTMLElement): FieldDriver {
  return {
    element,
    get text() {
      return (element as Partial<HTMLInputElement>).value ?? element.textContent;
    },
    get isInvalid() {
      return hasState(element, 'invalid');
    },
    get description() {
      return descriptionOf(element);
    },
    async fill(text) {
      await fill(element, text);
      await leave(element);
    },
  };
}
