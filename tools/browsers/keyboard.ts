import { parseKeyDef } from '@vitest/browser';
import type { BrowserCommand, BrowserCommandContext, TestProject } from 'vitest/node';
import { Key } from 'webdriverio';

interface KeyAction {
  type: 'keyDown' | 'keyUp';
  value: string;
}

interface HeldKeys {
  unreleased: string[];
}

const webDriverKeys: Record<string, string> = {
  ...Key,
  Meta: Key.Command,
  Ctrl: Key.Control,
  ControlOrMeta: Key.Control,
  Enter: Key.Return,
};

async function perform(context: BrowserCommandContext, actions: KeyAction[]): Promise<void> {
  if (context.provider.name === 'playwright') {
    const { keyboard } = context.page;
    for (const { type, value } of actions) {
      // Playwright knows the keys of a US keyboard alone.
      if (/^[ -~]+$/.test(value)) await keyboard[type === 'keyDown' ? 'down' : 'up'](value);
      else if (type === 'keyDown') await keyboard.insertText(value);
    }
  } else if (actions.length > 0) {
    const translated = actions.map(({ type, value }) => ({ type, value: webDriverKeys[value] ?? value }));
    await context.browser.performActions([{ type: 'key', id: 'keyboard', actions: translated }]);
  }
}

const keyboard: BrowserCommand<[text: string, state: HeldKeys], HeldKeys> = async (context, text, state) => {
  const held = new Set(state.unreleased);
  const actions: KeyAction[] = [];
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const value = keyDef.key!;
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

const release: BrowserCommand<[state: HeldKeys]> = (context, state) =>
  perform(
    context,
    state.unreleased.map(value => ({ type: 'keyUp', value })),
  );

/**
 * Replaces what `userEvent.keyboard`, `.tab` and `.cleanup` run. WebKit's stock commands cannot release a key that an earlier call
 * pressed. Firefox's look for the test's frame by a name that its driver sometimes fails to report.
 */
export function useOwnKeyboard(project: TestProject): void {
  const commands = { __vitest_keyboard: keyboard, __vitest_tab: tab, __vitest_cleanup: release };
  for (const [name, command] of Object.entries(commands))
    project.browser!.registerCommand(name as never, command as BrowserCommand);
}
