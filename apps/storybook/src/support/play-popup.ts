import type { StoryContext } from '@storybook/html-vite';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './play.ts';

/** A play function that presses the triggers of popovers, menus and submenus by name, in turn. */
export function opensPopup(...triggers: string[]): (context: StoryContext) => Promise<void> {
  return async ({ userEvent }) => {
    for (const name of triggers) {
      const trigger = await waitFor(
        () => screen.queryByRole('menuitem', { name }) ?? screen.getByRole('button', { name }),
        patience,
      );
      await userEvent.click(trigger);
      await waitFor(() => expect(trigger).toHaveAttribute('aria-expanded', 'true'), patience);
    }
  };
}
