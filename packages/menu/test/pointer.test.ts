import { click, hover, render, settled } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectOpenMenus, item, items, menu, options } from './support.ts';

const nested = menu(
  `<a11y-menu label="Share with others">${items('Mail', 'Chat', 'Print', 'Post', 'Fax')}</a11y-menu>${items('Copy', 'Paste')}`,
  'open',
);

test('focus follows the mouse, a submenu opens under it, and one press outside closes every level', async () => {
  await render(nested, {}, options);
  await hover(item('Paste'));
  await expect.element(item('Paste')).toHaveFocus();
  await hover(item('Share with others'));
  await expectOpenMenus(2);
  await expect.element(item('Share with others')).toHaveFocus();
  await item('Share with others').click();
  await expect.element(item('Mail')).toHaveFocus();

  await click({ x: innerWidth - 30, y: innerHeight - 30 });
  await expectOpenMenus(0);
  await expect.element(button()).toHaveFocus();
});

test('items on the way to a submenu are passed over, until the mouse rests or turns away', async () => {
  await render(nested, {}, options);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const openThenMoveTo = async (x: number) => {
    await hover(item('Share with others'), { position: { x: 10, y: 8 } });
    vi.advanceTimersByTime(120);
    await settled();
    expect(page.getByRole('menu').elements()).toHaveLength(2);
    await hover(item('Copy'), { position: { x, y: 8 } });
    await settled();
  };

  await openThenMoveTo(80);
  await hover(item('Post'));
  vi.advanceTimersByTime(5000);
  expect(item('Post').element()).toHaveFocus();

  await openThenMoveTo(80);
  expect(item('Share with others').element()).toHaveFocus();
  vi.advanceTimersByTime(500);
  await settled();
  expect(item('Copy').element()).toHaveFocus();
  expect(page.getByRole('menu').elements()).toHaveLength(1);

  await openThenMoveTo(10);
  expect(item('Copy').element()).toHaveFocus();
});

test('a touch scroll that starts on the button does not open it', async () => {
  await render(menu(items('Copy')), {}, options);
  // No driver has touch in all three engines. A scroll sends these events, and no click.
  for (const type of ['pointerdown', 'pointermove', 'pointercancel'])
    button()
      .element()
      .dispatchEvent(new PointerEvent(type, { pointerType: 'touch', bubbles: true }));
  await settled();
  await expectOpenMenus(0);
});

test('switching fast between two menus leaves the last one open', async () => {
  await render(
    `${menu(items('Copy'))}<a11y-menu style="margin-left: 100px"><button au-slot="trigger">View</button>${items('Zoom')}</a11y-menu>`,
    {},
    options,
  );
  for (const name of ['Actions', 'View', 'Actions']) await button(name).click();
  await expect.element(item('Copy')).toHaveFocus();
  await expectOpenMenus(1);

  for (const name of ['Actions', 'Actions', 'View']) (button(name).element() as HTMLElement).click();
  await expect.element(item('Zoom')).toHaveFocus();
  await expectOpenMenus(1);
});
