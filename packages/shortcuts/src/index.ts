export type { ShortcutChoices } from './choices.ts';
export { ShortcutsConfiguration, type ShortcutsOptions, type ShortcutsRegistry } from './configuration.ts';
export { Shortcut } from './shortcut.ts';
export { IShortcuts, type ShortcutDefinition } from './shortcuts.ts';
