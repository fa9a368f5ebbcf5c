import { simulatedInput } from './simulated-input.ts';
import { settle } from './wait.ts';

/** How the drivers act on the page. A method may return a promise. */
export interface Input {
  click(element: HTMLElement): unknown;
  hover(element: HTMLElement): unknown;
  /** Presses a key on the focused element: a `KeyboardEvent.key`, after any modifiers, as in `Shift+ArrowDown`. */
  press(key: string): unknown;
  /** Focuses a text field and replaces its text. */
  fill(element: HTMLElement, text: string): unknown;
}

let input: Input = simulatedInput;

/** Has the drivers use a runner's real mouse and keyboard. What is left out is simulated with DOM events. */
export function useInput(own: Partial<Input> = {}): void {
  input = { ...simulatedInput, ...own };
}

export async function click(element: HTMLElement): Promise<void> {
  await input.click(element);
  await settle();
}

export async function hover(element: HTMLElement): Promise<void> {
  await input.hover(element);
  await settle();
}

export async function press(key: string): Promise<void> {
  await input.press(key);
  await settle();
}

export async function fill(element: HTMLElement, text: string): Promise<void> {
  await input.fill(element, text);
  await settle();
}

/** Takes focus off a field, which commits what was typed. */
export async function leave(element: HTMLElement): Promise<void> {
  element.blur();
  await settle();
}
