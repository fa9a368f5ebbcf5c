import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { press, render, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { boxOf, button, divider, expectSize, expectSizes, start } from './support.ts';

test('focus in a pane that the app collapses goes to the divider', async () => {
  const { state } = await start('collapsible');
  await press('Tab');
  state.size = 0;
  await expect.element(divider).toHaveFocus();
  await expectSizes('Enter', 35);
});

test("a size beyond the limits is shown at the limit, and stays the app's", async () => {
  const { state } = await start('min="20" max.bind="max"', { size: 90, max: 60 });
  await expectSize(60);
  state.max = 100;
  await expectSize(90);
  await expect.poll(() => boxOf('first').width).toBe(270);
});

test('wide content scrolls in its pane', async () => {
  await start('', {}, '<div id="first"></div><div id="second"><div style="width: 900px">Wide</div></div>');
  expect([boxOf('first').width, boxOf('second').width]).toEqual([105, 195]);
  expect(document.querySelector('a11y-splitter')!.scrollWidth).toBe(324);
});

test.each(['if', 'show'])('a pane that is left alone by %s.bind fills the splitter', async hider => {
  const { state } = await start(
    '',
    { isShown: true },
    `<div ${hider}.bind="isShown"><button>Inbox</button></div><div id="second"><button>Reply</button></div>`,
  );
  await press('Tab', 'Tab');
  state.isShown = false;
  await expect.element(button('Reply')).toHaveFocus();
  expect(boxOf('second').width).toBe(324);
  state.isShown = true;
  await expect.poll(() => boxOf('second').width).toBe(195);
  await press('Shift+Tab');
  await expect.element(divider).toHaveFocus();
});

test('under stack-below both panes are shown at full width, with no divider', async () => {
  await start('stack-below="300" collapsible', { size: 0 });
  const host = document.querySelector<HTMLElement>('a11y-splitter')!;
  host.style.width = '280px';
  await expect.element(button('Inbox')).toBeVisible();
  expect([boxOf('first').width, boxOf('second').width, divider.query()]).toEqual([280, 280, null]);
  host.style.width = '324px';
  await expectSize(0);
});

test('aria-labelledby names the divider, and mistakes are reported', async () => {
  await render(
    `<a11y-splitter aria-labelledby="title"><p id="title">Folders</p><p></p></a11y-splitter>
    <a11y-splitter min="60" max="40"><p></p><p></p><p></p></a11y-splitter>`,
    {},
    { register: [SplitterConfiguration] },
  );
  await expectSize(50);
  expect(takeWarnings()).toEqual(['two panes', 'above its max', 'no name'].map(text => expect.stringContaining(text)));
});
