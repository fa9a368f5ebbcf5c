import { IMessages } from '@aurelia-a11y/core';
import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { findFileDrop, recordAnnouncements, useInput } from '@aurelia-a11y/testing';
import { click, eventually, press, realInput, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { file, pick, transferOf } from './files.ts';

useInput(realInput);

async function mount(attributes: string, value: File[] = []) {
  const { state, host, container } = await render(
    `<form>
      <a11y-file-drop label="Files" name="docs" value.bind="value" ${attributes}
        a11y-reject.trigger="reasons.push($event.detail.reason)"></a11y-file-drop>
      <button type="reset">Reset</button>
    </form>`,
    { value, reasons: [] },
    { register: [FileDropConfiguration] },
  );
  return {
    state,
    container,
    control: host.querySelector('a11y-file-drop')!,
    submitted: () => new FormData(host.querySelector('form')!).getAll('docs').map(one => (one as File).name),
    spoken: recordAnnouncements(container),
    drop: await findFileDrop('Files'),
  };
}

/** False if the event was cancelled. WebKit and Firefox leave a transfer out of a constructed event. */
function send(target: Element, type: string, properties: object): boolean {
  return target.dispatchEvent(Object.assign(new Event(type, { bubbles: true, cancelable: true }), properties));
}

test('chosen and dropped files add up in the form, and a cancelled picker loses none', async () => {
  const { drop, submitted, spoken } = await mount('multiple');
  pick(drop.element, file('a.txt'));
  await drop.drop(file('b.txt', '', 0));
  pick(drop.element);
  expect(submitted()).toEqual(['a.txt', 'b.txt']);
  await drop.remove('a.txt');
  expect(submitted()).toEqual(['b.txt']);
  await eventually(() => expect(spoken.join(' ')).toBe('a.txt added b.txt added a.txt removed'));
});

test('each refused file is named with its reason, on screen, aloud and to the app', async () => {
  const { drop, state, spoken, container } = await mount('multiple accept=".jpg" max-size="1000" max-files="2"');
  const names = ['PHOTO.JPG', 'photo.jpg.old', 'PHOTO.JPG', '<b>.jpg', 'c.jpg'];
  await drop.drop(file('big.jpg', '', 1001), ...names.map(name => file(name)));
  expect(drop.names).toEqual(['PHOTO.JPG', '<b>.jpg']);
  expect(state.reasons).toEqual(['size', 'type', 'duplicate', 'count']);
  expect(drop.refusals).toEqual([
    'big.jpg is too large. The limit is 1 kB.',
    'photo.jpg.old is not of an accepted type: .jpg.',
    'PHOTO.JPG is already in the list.',
    'c.jpg was not added. The limit is 2 files.',
  ]);
  await eventually(() => expect(spoken.join(' ')).toBe(`2 files added ${drop.refusals.join(' ')}`));
  await expect.element(drop.element).toHaveAccessibleDescription(/big\.jpg is too large/);

  container.get(IMessages).use({ fileTooLarge: () => 'Zu groß', fileRemove: ({ name }) => `${name} entfernen` });
  await expect.element(page.getByRole('button', { name: 'PHOTO.JPG entfernen' })).toBeVisible();
  expect(drop.refusals[0]).toBe('Zu groß');
  await drop.remove('PHOTO.JPG');
  expect(drop.refusals).toEqual([]);
});

test('without multiple, a good file replaces the old one and a refused one does not', async () => {
  const { drop, state } = await mount('accept=".txt"', [file('a.txt')]);
  await drop.drop(file('b.png'));
  expect(drop.names).toEqual(['a.txt']);
  await drop.drop(file('c.txt'), file('d.txt'));
  expect([drop.names, state.reasons]).toEqual([['c.txt'], ['type', 'count']]);
});

test('a folder is refused', async () => {
  const { drop, state } = await mount('multiple');
  const items = [true, false].map(isDirectory => ({ kind: 'file', webkitGetAsEntry: () => ({ isDirectory }) }));
  const files = [file('Photos'), file('README')];
  send(drop.element, 'drop', { dataTransfer: { files, items: [{ kind: 'string' }, ...items] } });
  await settled();
  expect([drop.names, state.reasons]).toEqual([['README'], ['folder']]);
});

test('a paste is taken only while focus is inside', async () => {
  const { drop } = await mount('multiple');
  send(document.body, 'paste', { clipboardData: transferOf(file('outside.png')) });
  await press('Tab');
  send(document.body, 'paste', { clipboardData: transferOf(file('inside.png')) });
  await eventually(() => expect(drop.names).toEqual(['inside.png']));
});

test('after a removal, focus is on the next button, else the last, else the input', async () => {
  const { drop } = await mount('multiple', [file('a'), file('b'), file('c')]);
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await expect.element(page.getByRole('button', { name: 'Remove c' })).toHaveFocus();
  await press('Enter');
  await expect.element(page.getByRole('button', { name: 'Remove a' })).toHaveFocus();
  await press('Space');
  await expect.element(drop.element).toHaveFocus();
});

test('the drag state holds across children, ends on leaving or dropping, and ignores text', async () => {
  const { drop, control } = await mount('');
  const dataTransfer = transferOf(file('a'));
  const prompt = page.getByText(/Choose a file/).element();
  const steps = [
    [prompt, 'dragenter', true],
    [drop.element, 'dragenter', true],
    [prompt, 'dragleave', true],
    [drop.element, 'dragleave', false],
    [prompt, 'dragenter', true],
    [prompt, 'drop', false],
  ] as const;
  for (const [target, type, isOn] of steps) {
    send(target, type, { dataTransfer });
    expect(control.hasAttribute('data-dragging'), type).toBe(isOn);
  }
  expect(send(prompt, 'dragenter', { dataTransfer: new DataTransfer() })).toBe(true);
});

test.each(['disabled', 'readonly'])('%s: a drop adds nothing, and the browser does not open the file', async flag => {
  const { control, state } = await mount(flag);
  expect(send(control, 'drop', { dataTransfer: transferOf(file('a')) })).toBe(false);
  expect([state.value, state.reasons]).toEqual([[], []]);
});

test('a reset button brings the first files back into the form', async () => {
  const { drop, submitted } = await mount('accept=".txt"', [file('a.txt')]);
  await drop.drop(file('b.txt'), file('c.png'));
  await click(page.getByRole('button', { name: 'Reset' }));
  await eventually(() => expect([submitted(), drop.names, drop.refusals]).toEqual([['a.txt'], ['a.txt'], []]));
});
