import type { StoryContext } from '@storybook/html-vite';
import { expect, screen, waitFor } from 'storybook/test';

/** Long enough for a loaded machine: a wait ends as soon as its condition holds. */
export const patience = { timeout: 10_000 };

/** A play function that presses buttons by name, in turn, and waits until the last has put focus in a dialog. */
export function opensDialog(...buttons: string[]): (context: StoryContext) => Promise<void> {
  return async ({ userEvent }) => {
    for (const name of buttons) {
      const button = await screen.findByRole('button', { name }, patience);
      await userEvent.click(button);
      await waitFor(
        () =>
          expect(document.activeElement?.closest('dialog') ?? button.closest('dialog')).not.toBe(
            button.closest('dialog'),
          ),
        patience,
      );
      // The page behind turns inert a moment later, and an alert takes its role then.
      await waitFor(() => expect(button.closest('[inert]')).not.toBeNull(), patience);
    }
  };
}
