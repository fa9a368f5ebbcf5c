import styles from '@aurelia-a11y/menu/styles.css?inline';
import { click, press, render } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { useStyles } from '../../popover/test/support.ts';
import { button, expectOpenMenus, item, items, menu, options } from './support.ts';

const nested = `<a11y-menu label="Share">${items('Mail')}</a11y-menu>`;

test.each([
  ['mouse', () => click(item('Share')).then(() => click(item('Mail')))],
  ['keyboard', () => press('Enter', 'Enter')],
])('choosing by %s reaches the menu and the document, and not the row around it', async (_, choose) => {
  const heard: string[] = [];
  const onDocument = () => heard.push('document');
  document.addEventListener('click', onDocument);
  onTestFinished(() => document.removeEventListener('click', onDocument));
  const { state } = await render(
    `<div click.trigger="hear('row')" keydown.trigger="hear('row')">${menu(nested, `open click.trigger="hear('menu')"`)}</div>`,
    { chosen: '', hear: (name: string) => heard.push(name) },
    options,
  );
  await choose();
  expect(state.chosen).toBe('Mail');
  expect(heard).toEqual(['menu', 'document', 'menu', 'document']);
});

test('a link is followed while the menu fades', async () => {
  useStyles(styles);
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  await render(menu('<a role="menuitem" href="#help">Help</a>', 'open'), {}, options);
  await click(item('Help'));
  await expect.poll(() => location.hash).toBe('#help');
});

test('a click in a frame closes every level', async () => {
  const { host } = await render(
    `${menu(nested, 'open')}<iframe title="Preview" style="display:block;margin-top:200px"></iframe>`,
    {},
    options,
  );
  await press('ArrowRight');
  await expectOpenMenus(2);
  await click(host.querySelector('iframe')!);
  await expectOpenMenus(0);
});

test('scrolling its button out of a box closes every level', async () => {
  const { host } = await render(
    `<div style="overflow:auto;height:100px">${menu(nested, 'open')}<p style="height:900px"></p></div>`,
    {},
    options,
  );
  await press('ArrowRight');
  await expectOpenMenus(2);
  host.firstElementChild!.scrollTop = 400;
  await expectOpenMenus(0);
  await expect.element(button()).toHaveFocus();
  expect(host.firstElementChild!.scrollTop).toBe(400);
});
