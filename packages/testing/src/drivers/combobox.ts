import {
  allByRole,
  findByRole,
  hasState,
  matchesName,
  type Name,
  nameOf,
  pickByName,
  referencedBy,
  textOf,
} from '../find.ts';
import { click, fill, press } from '../input.ts';
import { waitFor } from '../wait.ts';

export interface ComboboxDriver {
  /** The input, or the button of a `select-only` one. */
  readonly element: HTMLElement;
  readonly text: string;
  readonly isOpen: boolean;
  /** The names of the options that are rendered. Of a long list, those in view. */
  readonly options: string[];
  /** The texts of the chips, with `multiple`. */
  readonly chips: string[];
  open(): Promise<void>;
  /** Replaces the text, which searches. */
  type(text: string): Promise<void>;
  /** Opens the list and clicks an option. In a long list, `type` first. */
  choose(option: Name): Promise<void>;
  /** Clicks the button of the chip with this text. */
  remove(chip: Name): Promise<void>;
}

/** Finds a combobox by its label. */
export async function findCombobox(label?: Name, root?: ParentNode): Promise<ComboboxDriver> {
  const element = await findByRole('combobox', label, root);

  function options(): HTMLElement[] {
    const list = referencedBy(element, 'aria-controls');
    return list && hasState(element, 'expanded') ? allByRole('option', list) : [];
  }

  function chips(): HTMLElement[] {
    return allByRole('listitem', element.parentElement!);
  }

  async function open(): Promise<void> {
    if (hasState(element, 'expanded')) return;
    element.focus();
    await press('Alt+ArrowDown');
  }

  return {
    element,
    get text() {
      return element.localName === 'input' ? (element as HTMLInputElement).value : textOf(element);
    },
    get isOpen() {
      return hasState(element, 'expanded');
    },
    get options() {
      return options().map(nameOf);
    },
    get chips() {
      return chips().map(textOf);
    },
    open,
    type: text => fill(element, text),
    async choose(option) {
      await open();
      await click(await waitFor(() => pickByName(options(), 'option', option)));
    },
    async remove(text) {
      const chip = chips().find(one => matchesName(textOf(one), text));
      if (!chip) throw new Error(`There is no chip named ${String(text)}.`);
      await click(chip.querySelector('button')!);
    },
  };
}
