import { descriptionOf, findByRole, isExposed, type Name, nameOf } from '../find.ts';
import { click, press } from '../input.ts';
import { waitUntil } from '../wait.ts';
import { findField } from './field.ts';

export interface DialogDriver {
  readonly element: HTMLElement;
  readonly title: string;
  readonly description: string;
  readonly isOpen: boolean;
  /** Clicks one of its buttons. */
  click(button: Name): Promise<void>;
  /** Types into one of its fields, and leaves that. */
  fill(label: Name, text: string): Promise<void>;
  /** Presses Escape. */
  dismiss(): Promise<void>;
  /** Waits until it is gone, which may be after an animation. */
  closed(): Promise<void>;
}

/** Waits for an open dialog or prompt with the title. */
export async function findDialog(title?: Name, root?: ParentNode): Promise<DialogDriver> {
  const element = await findByRole(['dialog', 'alertdialog'], title, root);
  return {
    element,
    get title() {
      return nameOf(element);
    },
    get description() {
      return descriptionOf(element);
    },
    get isOpen() {
      return isExposed(element) && (element.localName !== 'dialog' || element.hasAttribute('open'));
    },
    async click(button) {
      await click(await findByRole('button', button, element));
    },
    async fill(label, text) {
      const field = await findField(label, element);
      await field.fill(text);
    },
    dismiss: () => press('Escape'),
    closed: () => waitUntil(() => !isExposed(element), 'The dialog is still open.'),
  };
}
