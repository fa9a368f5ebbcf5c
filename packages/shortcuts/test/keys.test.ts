import { click, press, settled, skipIn, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { send, start } from './support.ts';

test('keys, symbols and sequences run one shortcut, the newest, until it is disposed', async () => {
  const { add, taken } = await start('<button>Page</button>');
  for (const keys of ['$mod+j', 'i', 'Shift+i', '?', 'g i']) add(keys);
  const override = add('i', 'override');
  await press('Tab', 'Control+j', 'j', 'i', 'Shift+I', 'Shift+?', 'g', 'i', 'g', 'x', 'i');
  override.dispose();
  await press('i');
  expect(taken()).toEqual(['$mod+j', 'override', 'Shift+i', '?', 'g i', 'override', 'i']);
});

test('AltGr types a character, and is not Control with Alt', async context => {
  skipIn(context, 'webkit', 'WebKit cannot make a key event with AltGr.');
  const { add, taken } = await start('');
  for (const keys of ['@', 'Control+Alt+KeyQ']) add(keys);
  send({ key: '@', code: 'KeyQ', ctrlKey: true, altKey: true, modifierAltGraph: true });
  expect(taken()).toEqual(['@']);
});

test('other layouts work, and composition and held keys set off nothing', async () => {
  const { add, taken } = await start('');
  for (const keys of ['$mod+k', 'e']) add(keys);
  expect(send({ key: 'л', code: 'KeyK', ctrlKey: true })).toBe(false);
  send({ key: 'e', code: 'KeyE', isComposing: true });
  send({ key: 'e', code: 'KeyE', repeat: true });
  document.body.dispatchEvent(new Event('keydown', { bubbles: true }));
  expect(taken()).toEqual(['$mod+k']);
});

test('a plain letter never fires while the user types, and a modifier shortcut can opt in', async () => {
  const { add, taken, host } = await start(`
    <input aria-label="Text"><textarea></textarea><div contenteditable="true">Rich</div><select><option>One</option></select><span></span>`);
  const inShadow = host
    .querySelector('span')!
    .attachShadow({ mode: 'open' })
    .appendChild(document.createElement('input'));
  add('e', 'e', { inFields: true });
  add('$mod+j');
  add('$mod+m', '$mod+m', { inFields: true });
  for (const control of [...host.querySelectorAll<HTMLElement>(':scope > :not(span)'), inShadow]) {
    control.focus();
    await press('e', 'Control+m');
    send({ key: 'j', code: 'KeyJ', ctrlKey: true });
    expect(taken()).toEqual(['$mod+m']);
  }
  expect(inShadow.value).toBe('e');
});

test('a control keeps the keys that it handles', async () => {
  const { add, taken } = await start(
    `<button click.trigger="log.push('click')" keydown.trigger="$event.key === 'x' && $event.preventDefault()">Page</button>`,
  );
  for (const keys of ['Enter', 'x']) add(keys);
  await press('Tab', 'Enter', 'x');
  expect(taken()).toEqual(['click']);
});

test("page shortcuts sleep under a modal, ours or native, and the modal's own work", async () => {
  const { add, taken, state } = await start(
    `
    <button a11y-shortcut="s" click.trigger="log.push('page')">Page</button>
    <dialog ref="native" aria-label="Native"><button>Native</button></dialog>
    <a11y-modal-dialog open.bind="open" title="Edit"><button id="save" a11y-shortcut="s" click.trigger="log.push('save')">Save</button></a11y-modal-dialog>`,
    { open: true, native: null! as HTMLDialogElement },
  );
  add('e');
  add('Escape', 'Escape', { scope: '#save' });
  add('d', 'scoped', { scope: '#save' });
  await press('e', 's', 'd', 'Escape');
  expect([...taken(), state.open]).toEqual(['save', 'scoped', false]);
  await press('e', 's', 'd');
  expect(taken()).toEqual(['e', 'page']);
  state.native.showModal();
  await press('e', 's', 'Control+/');
  expect([taken(), page.getByRole('dialog', { name: 'Keyboard shortcuts' }).query()]).toEqual([[], null]);
  state.native.close();
});

test('the attribute clicks or focuses what can be used, and keeps aria-keyshortcuts true', async () => {
  const { state, shortcuts, taken } = await start(
    `
    <button>Page</button>
    <button a11y-shortcut.bind="keys" disabled.bind="disabled" hide.bind="hidden" aria-disabled.bind="busy" click.trigger="log.push('save')">Save</button>
    <input aria-label="Search" a11y-shortcut="/" aria-keyshortcuts="F3">`,
    { keys: '$mod+j', disabled: false, hidden: false, busy: false },
  );
  const [save, search] = [page.getByRole('button', { name: 'Save' }).element(), page.getByRole('textbox').element()];
  expect([save, search].map(element => element.getAttribute('aria-keyshortcuts'))).toEqual(['Control+J', 'F3 /']);
  state.keys = 'e';
  await click(page.getByRole('button', { name: 'Page' }));
  for (const flag of ['disabled', 'hidden', 'busy']) {
    state[flag] = true;
    await settled();
    await press('e');
    state[flag] = false;
  }
  await settled();
  await press('e', '/');
  expect([taken(), document.activeElement, (search as HTMLInputElement).value]).toEqual([['save'], search, '']);

  shortcuts.choices = { characterKeys: false, remapped: { e: 'Alt+e' } };
  expect([save, search].map(element => element.getAttribute('aria-keyshortcuts'))).toEqual(['Alt+E', 'F3']);
});

test('bad input gives one warning each, and the rest works', async () => {
  const { add, shortcuts, taken } = await start('');
  add('ctrl+k');
  add('([)');
  shortcuts.register({ keys: 'a' } as never).dispose();
  add('e', '');
  shortcuts.choices = 'saved' as never;
  shortcuts.choices = { remapped: { e: 5 as never } };
  expect(takeWarnings()).toEqual(
    ['"ctrl+k"', '"([)"', 'run function', 'no description', 'takes an object', 'remapping of "e"'].map(text =>
      expect.stringContaining(text),
    ),
  );
  await press('e');
  expect(taken()).toEqual(['']);
});
