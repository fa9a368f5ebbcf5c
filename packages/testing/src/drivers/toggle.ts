import { allByRole, findByRole, hasState, type Name, nameOf } from '../find.ts';
import { click } from '../input.ts';

export interface SwitchDriver {
  readonly element: HTMLInputElement;
  readonly isOn: boolean;
  /** Clicks the switch, unless it is in that state already. */
  set(isOn: boolean): Promise<void>;
}

export interface ToggleGroupDriver {
  /** The group. */
  readonly element: HTMLElement;
  readonly names: string[];
  /** The names of the buttons that are checked or pressed. */
  readonly chosen: string[];
  toggle(button: Name): Promise<void>;
}

const toggleRoles = ['radio', 'button'];

/** Finds a switch by its label. */
export async function findSwitch(name?: Name, root?: ParentNode): Promise<SwitchDriver> {
  const element = (await findByRole('switch', name, root)) as HTMLInputElement;
  return {
    element,
    get isOn() {
      return element.checked;
    },
    async set(isOn) {
      if (element.checked !== isOn) await click(element);
    },
  };
}

/** Finds a toggle group by its label. */
export async function findToggleGroup(name?: Name, root?: ParentNode): Promise<ToggleGroupDriver> {
  const element = await findByRole(['radiogroup', 'group'], name, root);
  const isChosen = (button: HTMLElement): boolean => hasState(button, 'checked') || hasState(button, 'pressed');
  return {
    element,
    get names() {
      return allByRole(toggleRoles, element).map(nameOf);
    },
    get chosen() {
      return allByRole(toggleRoles, element).filter(isChosen).map(nameOf);
    },
    async toggle(button) {
      await click(await findByRole(toggleRoles, button, element));
    },
  };
}
