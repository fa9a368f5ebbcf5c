import { createRegistry } from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import type { IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import type { ShortcutChoices } from './choices.ts';
import { asKeys } from './notation.ts';
import { Shortcut } from './shortcut.ts';
import { Shortcuts } from './shortcuts.ts';

export interface ShortcutsOptions {
  /** The keys that open the help dialog, or null for none. The default is `$mod+/`. */
  helpKeys?: string | null;
  /** The user's saved choices. */
  choices?: Partial<ShortcutChoices> | null;
}

export interface ShortcutsRegistry extends IRegistry {
  customize(options: ShortcutsOptions): IRegistry;
}

const resources = /* @__PURE__ */ createRegistry(
  Shortcut,
  // The help key works from the start, and the stack hears the first click on a help button.
  AppTask.creating(Shortcuts, () => {}),
  AppTask.creating(ILayerStack, () => {}),
);

function applyOptions(shortcuts: Shortcuts, { helpKeys, choices }: ShortcutsOptions): void {
  if (helpKeys === null) shortcuts.helpKeys = undefined;
  else shortcuts.helpKeys = asKeys()(helpKeys, 'helpKeys') ?? shortcuts.helpKeys;
  if (choices !== undefined) shortcuts.choices = choices;
}

export const ShortcutsConfiguration: ShortcutsRegistry = {
  ...resources,
  customize(options) {
    const task = AppTask.creating(Shortcuts, shortcuts => applyOptions(shortcuts, options));
    return createRegistry(resources, task);
  },
};
