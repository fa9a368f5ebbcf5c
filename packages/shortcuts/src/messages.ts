export const english = {
  shortcutsTitle: 'Keyboard shortcuts' as string,
  shortcutsShowHelp: 'Show keyboard shortcuts' as string,
  shortcutsCharacterKeys: 'Use single-key shortcuts' as string,
  shortcutsChange: 'Change' as string,
  shortcutsReset: 'Restore defaults' as string,
  shortcutsResetDone: 'Defaults restored' as string,
  shortcutsOff: 'Off' as string,
  /** Between the presses of a sequence: "G then I". */
  shortcutsThen: 'then' as string,
  shortcutsControlKey: 'Ctrl' as string,
  shortcutsShiftKey: 'Shift' as string,
  shortcutsRecord: ({ description }: { description: string }): string =>
    `Press the new keys for “${description}”, or Escape to cancel`,
  shortcutsChanged: ({ description, keys }: { description: string; keys: string }): string =>
    `“${description}” is now ${keys}`,
  shortcutsTaken: ({ description, keys }: { description: string; keys: string }): string =>
    `${keys} is already used for “${description}”`,
};
