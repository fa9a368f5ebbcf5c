import { click, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { button, expectDialogs, expectFocus, field, start } from './support.ts';

const markup = (content: string, style = '') => `
  <button style="${style}" click.trigger="open = true">Edit</button>
  <a11y-modal-dialog open.bind="open" title="Address">${content}</a11y-modal-dialog>`;

test('a double click on the opener leaves it open, and a later click there closes it', async () => {
  const { state } = await start(markup('<input aria-label="Street">'), { open: false });
  const { x, y } = button('Edit').element().getBoundingClientRect();
  const point = { x: x + 5, y: y + 5 };
  await click(point, { clickCount: 2 });
  await settled();
  expect(state.open).toBe(true);
  await expectFocus(field('Street'));
  await click(point);
  await expectDialogs(0);
});

test('its second press does not work a control that has appeared under it', async context => {
  const corner = 'position: fixed; top: 0; left: 0; width: 80px; height: 40px';
  const content = `<button style="${corner}" click.trigger="isDeleted = true">Delete</button>`;
  const { state } = await start(markup(content, corner), { open: false, isDeleted: false });
  const presses: MouseEvent[] = [];
  const record = (event: MouseEvent) => presses.push(event);
  addEventListener('click', record, true);
  onTestFinished(() => removeEventListener('click', record, true));
  await click(button('Edit'), { clickCount: 2 });
  context.skip(presses[1]!.detail < 2, "This engine's driver sends two single clicks.");
  await settled();
  expect([state.open, state.isDeleted]).toEqual([true, false]);
  await press('Shift');
  await click(button('Delete'));
  expect(state.isDeleted).toBe(true);
});

test('Escape in a same-origin frame closes it, also after the frame has loaded anew', async () => {
  const { state } = await start(markup('<input aria-label="Street"><iframe title="Editor"></iframe>'), { open: true });
  const frame = document.querySelector('iframe')!;
  const load = (content: string) =>
    new Promise(done => Object.assign(frame, { onload: done, srcdoc: `<body style="margin: 0">${content}` }));
  await load('<textarea style="width: 100vw; height: 100vh" onkeydown="event.preventDefault()"></textarea>');
  await click(frame);
  await press('Escape');
  expect(state.open).toBe(true);

  await load('<textarea style="width: 100vw; height: 100vh"></textarea>');
  await click(frame);
  await press('Escape');
  await expectDialogs(0);
});
