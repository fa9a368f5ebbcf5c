import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { ILayerStack } from '@aurelia-a11y/focus';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { click, drag, engine, enterFullscreen, press, reachablePoint, render, settled, skipIn } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button, useStyles } from './support.ts';

const options = { register: [PopoverConfiguration] };
const dialog = page.getByRole('dialog');
const popover = (attributes = '') =>
  `<a11y-popover open.bind="open" ${attributes}><button au-slot="trigger">Filters</button><button>Apply</button></a11y-popover>`;
const inBox = `<div ref="box" style="overflow:auto;height:100px;margin-top:100px">${popover()}<p style="height:900px"></p></div>`;

test('clicks and keys in it reach its host and the document, and not the row around it', async () => {
  const heard: string[] = [];
  const onDocument = () => heard.push('document');
  document.addEventListener('click', onDocument);
  onTestFinished(() => document.removeEventListener('click', onDocument));
  await render(
    `<div click.trigger="hear('row')" keydown.trigger="hear('row')">${popover(`click.trigger="hear('host')"`)}</div>`,
    { open: true, hear: (name: string) => heard.push(name) },
    options,
  );
  await click(button('Apply'));
  await press('a', 'Escape');
  await expect.element(button('Filters')).toHaveFocus();
  expect(heard).toEqual(['host', 'document']);
});

test('it can be used in a fieldset that is disabled while it is open', async () => {
  const { host } = await render(`<fieldset disabled.bind="open">${popover()}</fieldset>`, { open: false }, options);
  await click(button('Filters'));
  await expect.element(button('Apply')).toHaveFocus();
  await press('Escape');
  await expect.element(button('Filters')).toHaveFocus();
  expect(host.querySelector('a11y-popover [role=dialog]')).not.toBeNull();
});

test.each(['box', 'page'])('it closes when the %s scrolls its trigger away, and the scroll stays', async scrolled => {
  const { state } = await render(
    `${inBox}<p style="height:300vh"></p>`,
    { open: true, box: undefined as unknown as Element },
    options,
  );
  const scroller = scrolled === 'box' ? state.box : document.documentElement;
  onTestFinished(() => scrollTo(0, 0));
  scroller.scrollTop = 10;
  await settled();
  await settled();
  expect(state.open, 'while part of the trigger shows').toBe(true);
  scroller.scrollTop = 400;
  await expect.poll(() => state.open).toBe(false);
  await expect.element(button('Filters')).toHaveFocus();
  expect(scroller.scrollTop).toBe(400);
});

test('it stays open when a narrower page, as after zooming, pushes its trigger out of sight', async () => {
  const { state } = await render(
    `<p style="height:calc((${innerWidth}px - 100vw) * 100)"></p>${popover()}`,
    { open: true },
    options,
  );
  const [width, height] = [innerWidth, innerHeight];
  onTestFinished(() => page.viewport(width, height).then(() => scrollTo(0, 0)));
  await settled();
  await settled();
  await page.viewport(width - 50, height);
  await expect.poll(() => scrollY).toBeGreaterThan(0);
  await settled();
  await settled();
  expect(state.open).toBe(true);
  await expect.element(button('Apply')).toHaveFocus();
});

test("a combobox's list closes too when its control is scrolled away", async () => {
  const { host } = await render(
    `<div style="overflow:auto;height:100px">
      <a11y-combobox label="City" options.bind="['Oslo']"></a11y-combobox><p style="height:900px"></p>
    </div>`,
    {},
    { register: [ComboboxConfiguration] },
  );
  await click(page.getByRole('combobox'));
  await press('o');
  await expect.element(page.getByRole('listbox')).toBeVisible();
  await settled();
  host.firstElementChild!.scrollTop = 400;
  await expect.element(page.getByRole('combobox')).toHaveAttribute('aria-expanded', 'false');
  // WebKit ends up back at the focused text field.
  if (engine !== 'webkit') expect(host.firstElementChild!.scrollTop).toBe(400);
});

test('opened by the app, it brings a trigger that is scrolled away into sight', async () => {
  const { state } = await render(inBox, { open: false, box: undefined as unknown as Element }, options);
  state.box.scrollTop = 400;
  state.open = true;
  await expect.poll(() => state.box.scrollTop).toBeLessThan(10);
  await expect.element(button('Apply')).toHaveFocus();
});

test('dragging a scrollbar leaves it open', async context => {
  const { state } = await render(
    `${popover()}<div ref="box" style="overflow:scroll;height:200px;width:200px;margin-top:150px"><p style="height:900px"></p></div>`,
    { open: true, box: undefined as unknown as Element },
    options,
  );
  useStyles('::-webkit-scrollbar { width: 16px; height: 16px } ::-webkit-scrollbar-thumb { background: gray }');
  if (state.box.clientWidth === 200) skipIn(context, ['chromium', 'firefox', 'webkit'], 'it draws no scrollbar');
  const { right, top } = state.box.getBoundingClientRect();
  await drag({ x: right - 5, y: top + 25 }, { x: right - 5, y: top + 80 });
  await settled();
  expect(state.open).toBe(true);
});

test("a third party's popup in the body can be used, and leaves it open", async () => {
  const { state } = await render(popover(), { open: true }, options);
  await click(button('Apply'));
  const picker = document.createElement('div');
  const { left, top } = dialog.element().getBoundingClientRect();
  picker.style.cssText = `position:fixed;z-index:9999;left:${left}px;top:${top}px`;
  const day = Object.assign(document.createElement('button'), { textContent: '14', onclick: vi.fn() });
  document.body.appendChild(picker).append(day);
  onTestFinished(() => picker.remove());
  await click(day);
  await settled();
  expect(day.onclick).toHaveBeenCalledOnce();
  expect(state.open).toBe(true);
});

test('it works inside full screen, and outside it waits until that ends', async () => {
  const { state } = await render(
    `<div ref="stage"><button click.trigger="stage.requestFullscreen()">Enlarge</button>${popover()}</div>
    <a11y-popover open.bind="outer"><button au-slot="trigger">Help</button><button>Read</button></a11y-popover>`,
    { open: false, outer: false },
    options,
  );
  const leave = await enterFullscreen(button('Enlarge'));
  await click(button('Filters'));
  await click(button('Apply'));
  Object.assign(state, { open: false, outer: true });
  await settled();
  expect(dialog.query()).toBeNull();
  await leave();
  await expect.element(button('Read')).toHaveFocus();
});

test('a hot reload, which only disconnects the view, leaves nothing open', async () => {
  const { host, container, state } = await render(`<div>${popover()}</div>`, { open: true }, options);
  await expect.element(button('Apply')).toHaveFocus();
  host.firstElementChild!.remove();
  await expect.poll(() => container.get(ILayerStack).top).toBeUndefined();
  expect(state.open).toBe(false);
});

test('a reset neither shows nor moves it', async () => {
  useStyles('[data-reset] * { all: unset; display: block; position: relative; margin: auto }');
  const { state } = await render(`<div data-reset style="margin:80px">${popover()}</div>`, { open: false }, options);
  expect(dialog.query()).toBeNull();
  state.open = true;
  await expect.element(button('Apply')).toHaveFocus();
  await settled();
  const gap = dialog.element().getBoundingClientRect().top - button('Filters').element().getBoundingClientRect().bottom;
  expect(Math.round(gap)).toBe(6);
  expect(reachablePoint(button('Apply').element())).toBeDefined();
});
