// All that depends on how @aurelia/dialog works inside, which its API does not promise.
// test/plugin-adapter.test.ts fails when that changes.
import { type IDialogComponent, type IDialogController, IDialogGlobalSettings } from '@aurelia/dialog';
import type { IContainer } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';

/** Cancels a dialog without asking its component's `canDeactivate`. The plugin has no such method. */
export function cancelUnguarded(controller: IDialogController, contentHost: HTMLElement): Promise<unknown> {
  const component = CustomElement.for<IDialogComponent<unknown>>(contentHost).viewModel;
  const { canDeactivate } = component;
  const cancel = controller.cancel.bind(controller);
  component.canDeactivate = undefined;
  // The first try only joins a closing that is under way, which the guard may yet refuse.
  const closed = cancel()
    .then(cancel, cancel)
    .finally(() => {
      component.canDeactivate = canDeactivate;
    });
  // `closeAll` runs next when the app stops, and throws at a refusal.
  controller.cancel = () => closed;
  return closed;
}

/**
 * The settings in force. Each configuration registers its own, and the plugin reads only the first.
 * So those of a configuration that the app registers after ours are laid over them.
 */
export function mergeGlobalSettings(container: IContainer): IDialogGlobalSettings<object> {
  const [first, ...later] = container.getAll(IDialogGlobalSettings, true);
  return Object.assign(first!, ...later) as IDialogGlobalSettings<object>;
}

/** The options of the call, or of its child service. The plugin hands a renderer those mixed with the global ones. */
export function withoutGlobalOptions<Options extends object>(options: Options, global: object = {}): Options {
  const entries = Object.entries(options).filter(([name, value]) => value !== Reflect.get(global, name));
  return Object.fromEntries(entries) as Options;
}
