import { allByRole, findByRole, hasState, type Name, nameOf, pickByName, referencedBy } from '../find.ts';
import { click, fill, press } from '../input.ts';
import { settle, waitFor, waitUntil } from '../wait.ts';

export interface CommandPaletteDriver {
  /** The dialog. */
  readonly element: HTMLElement;
  /** The labels of the commands that are rendered. Of a long list, those in view. */
  readonly commands: string[];
  /** The label of the command that Enter would run. */
  readonly active: string | undefined;
  /** Replaces the text, and waits for its results. */
  search(text: string): Promise<void>;
  /** Clicks a command, and waits until the palette has closed and run it. In a long list, `search` first. */
  run(command: Name): Promise<void>;
  /** Presses Escape, and waits until it has closed. */
  dismiss(): Promise<void>;
}

/** Waits for an open command palette with the label. */
export async function findCommandPalette(label?: Name, root?: ParentNode): Promise<CommandPaletteDriver> {
  const element = await findByRole('dialog', label, root);
  const field = await findByRole('combobox', undefined, element);

  async function closed(): Promise<void> {
    await waitUntil(() => !element.isConnected, 'The command palette is still open.');
    await settle();
  }

  return {
    element,
    get commands() {
      return allByRole('option', element).map(nameOf);
    },
    get active() {
      const option = allByRole('option', element).find(option => hasState(option, 'selected'));
      return option ? nameOf(option) : undefined;
    },
    async search(text) {
      await fill(field, text);
      const list = referencedBy(field, 'aria-controls')!;
      await waitUntil(() => !hasState(list, 'busy'), 'The commands are still loading.');
    },
    async run(command) {
      await click(await waitFor(() => pickByName(allByRole('option', element), 'command', command)));
      await closed();
    },
    async dismiss() {
      await press('Escape');
      await closed();
    },
  };
}
