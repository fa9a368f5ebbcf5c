import { createRegistry } from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import type { IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import type { ShortcutChoices } from './choices.ts';
import { asKeys } from './keys.ts';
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

export const ShortcutsConfiguration: ShortcutsRegistry = {
  ...resources,
  customize: ({ helpKeys, choices }) =>
    createRegistry(
      resources,
      AppTask.creating(Shortcuts, shortcuts => {
        if (helpKeys !== undefined)
          shortcuts.helpKeys = helpKeys === null ? undefined : (asKeys()(helpKeys, 'helpKeys') ?? shortcuts.helpKeys);
        if (choices !== undefined) shortcuts.choices = choices;
      }),
    ),
};
