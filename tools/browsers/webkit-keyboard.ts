import { parseKeyDef } from '@vitest/browser';
import type { BrowserCommand, BrowserCommandContext } from 'vitest/node';
import { Key } from 'webdriverio';

interface KeyAction {
  type: 'keyDown' | 'keyUp';
  value: string;
}

interface HeldKeys {
  unreleased: string[];
}

const webDriverKeys: Record<string, string> = { ...Key, Meta: Key.Command, Ctrl: Key.Control, ControlOrMeta: Key.Control, Enter: Key.Return };

/** One input source for the whole session: the stock commands make a new one per call, which cannot release an earlier call's keys. */
async function perform({ browser }: BrowserCommandContext, actions: KeyAction[]): Promise<void> {
  if (actions.length > 0) await browser.performActions([{ type: 'key', id: 'keyboard', actions }]);
}

const keyboard: BrowserCommand<[text: string, state: HeldKeys], HeldKeys> = async (context, text, state) => {
  const held = new Set(state.unreleased);
  const actions: KeyAction[] = [];
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const value = webDriverKeys[keyDef.key!] ?? keyDef.key!;
    if (held.delete(value)) actions.push({ type: 'keyUp', value });
    if (releasePrevious) continue;
    // The driver drops a second keyDown of a key that is down, so a repeat is a new press.
    for (let count = 1; count < repeat; count++) actions.push({ type: 'keyDown', value }, { type: 'keyUp', value });
    actions.push({ type: 'keyDown', value });
    if (releaseSelf) actions.push({ type: 'keyUp', value });
    else held.add(value);
  }
  await perform(context, actions);
  return { unreleased: [...held] };
};

const tab: BrowserCommand<[options?: { shift?: boolean }]> = async (context, options) => {
  await keyboard(context, options?.shift ? '{Shift>}{Tab}{/Shift}' : '{Tab}', { unreleased: [] });
};

const release: BrowserCommand<[state: HeldKeys]> = (context, state) => perform(context, state.unreleased.map(value => ({ type: 'keyUp', value })));

/** What `userEvent.keyboard`, `.tab` and `.cleanup` run in WebKit. */
export const keyboardCommands = { __vitest_keyboard: keyboard, __vitest_tab: tab, __vitest_cleanup: release };
