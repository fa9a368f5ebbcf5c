import { ModalDialog } from '@aurelia-a11y/modal-dialog';
import { IShortcuts, ShortcutsConfiguration, type ShortcutDefinition } from '@aurelia-a11y/shortcuts';
import { render } from '@tools/test-kit';

/** `add` registers a shortcut that logs its description. */
export async function start<State extends object>(
  template: string,
  state = {} as State,
  configuration: unknown = ShortcutsConfiguration,
) {
  const log: string[] = [];
  const app = await render(template, { ...state, log }, { register: [configuration, ModalDialog] });
  const shortcuts = app.container.get(IShortcuts);
  const add = (keys: string, description = keys, more: Partial<ShortcutDefinition> = {}) =>
    shortcuts.register({ keys, description, run: () => log.push(description), ...more });
  return { ...app, shortcuts, add, taken: () => log.splice(0) };
}

/** For what no driver can type: other layouts, input methods and held keys. */
export const send = (init: KeyboardEventInit) =>
  document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init }));
