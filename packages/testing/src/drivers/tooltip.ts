import { allByRole, findByRole, type Name, textOf } from '../find.ts';
import { hover, press } from '../input.ts';
import { waitUntil } from '../wait.ts';

export interface TooltipDriver {
  /** The control that has the tooltip. */
  readonly element: HTMLElement;
  /** Hovers over the control, and gives the text that appears. */
  show(): Promise<string>;
  /** Presses Escape, and waits until it is gone. */
  hide(): Promise<void>;
}

const controls = ['button', 'link', 'checkbox', 'radio', 'switch', 'tab', 'textbox', 'combobox', 'img'];

/** Finds a tooltip by the name of its control. */
export async function findTooltip(control?: Name, root?: ParentNode): Promise<TooltipDriver> {
  const element = await findByRole(controls, control, root);
  const shown = (): HTMLElement | undefined => allByRole('tooltip')[0];
  return {
    element,
    async show() {
      await hover(element);
      await waitUntil(shown, 'No tooltip has appeared.');
      return textOf(shown());
    },
    async hide() {
      if (shown()) await press('Escape');
      await waitUntil(() => !shown(), 'The tooltip is still shown.');
    },
  };
}
