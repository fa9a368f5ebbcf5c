import { matches } from '@aurelia-a11y/core/internal';
import { allByRole, findByRole, isExposed, matchesName, type Name, textOf } from '../find.ts';
import { click } from '../input.ts';
import { waitFor } from '../wait.ts';

export interface ToastDriver {
  readonly element: HTMLElement;
  readonly message: string;
  readonly isShown: boolean;
  /** Clicks its action. */
  click(action: Name): Promise<void>;
  dismiss(): Promise<void>;
}

const messageOf = (toast: HTMLElement): string => textOf(toast.querySelector('.a11y-toast-message'));

/** Waits for a toast with the message. Of several, it gives the last. */
export async function findToast(message: Name = /./): Promise<ToastDriver> {
  const element = await waitFor(() => {
    const toasts = allByRole('group').filter(group => matches(group, '.a11y-toast'));
    const match = toasts.findLast(toast => matchesName(messageOf(toast), message));
    if (match) return match;
    throw new Error(`No toast says ${String(message)}. They say: ${JSON.stringify(toasts.map(messageOf))}.`);
  });
  return {
    element,
    get message() {
      return messageOf(element);
    },
    get isShown() {
      return isExposed(element);
    },
    async click(action) {
      await click(await findByRole('button', action, element));
    },
    dismiss: () => click(element.querySelector('.a11y-toast-close')!),
  };
}
