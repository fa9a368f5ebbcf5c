import { matches } from '@aurelia-a11y/core/internal';
import { allByRole, findByRole, hasState, type Name, nameOf } from '../find.ts';
import { click } from '../input.ts';

export interface ToolbarDriver {
  readonly element: HTMLElement;
  /** The names of its controls, in order. */
  readonly controls: string[];
  /** The names of those that are disabled. */
  readonly disabled: string[];
  click(control: Name): Promise<void>;
}

const controlRoles = 'button link checkbox switch radio textbox searchbox combobox spinbutton slider'.split(' ');

function isDisabled(control: HTMLElement): boolean {
  return matches(control, ':disabled') || hasState(control, 'disabled');
}

/** Finds a toolbar by its label. */
export async function findToolbar(name?: Name, root?: ParentNode): Promise<ToolbarDriver> {
  const element = await findByRole('toolbar', name, root);
  return {
    element,
    get controls() {
      return allByRole(controlRoles, element).map(nameOf);
    },
    get disabled() {
      return allByRole(controlRoles, element).filter(isDisabled).map(nameOf);
    },
    async click(control) {
      await click(await findByRole(controlRoles, control, element));
    },
  };
}
