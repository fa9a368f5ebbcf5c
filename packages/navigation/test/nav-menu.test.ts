import { click, hover, pause, press, takeWarnings, unhover } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, link, renderPage, textsOf } from './support.ts';

/** Longer than the waits for a pointer that rests or leaves. */
const hoverTime = 400;

const products = button('Products');
const company = button('Company');

function renderMenu() {
  return renderPage(
    `<input aria-label="Search">
    <a11y-nav-menu label="Main">
      <a href="#home">Home</a>
      <a11y-nav-panel label="Products" open.bind="isOpen"
        a11y-change.trigger="reasons.push($event.detail.reason) && vetoes && $event.preventDefault()">
        <a repeat.for="name of names" href="#\${name}">\${name}</a>
      </a11y-nav-panel>
      <a11y-nav-panel label="Company"><a href="#jobs">Jobs</a><input aria-label="Find" value="text"></a11y-nav-panel>
    </a11y-nav-menu>
    <style>.a11y-nav-list { display: flex; gap: 40px }</style>`,
    { names: ['Desk', 'Chat'], isOpen: false, vetoes: false, reasons: [] as string[] },
  );
}

async function expectOpen(...names: string[]): Promise<void> {
  const expanded = () => page.getByRole('button', { expanded: true }).elements();
  await expect.poll(() => expanded().map(trigger => trigger.textContent.trim())).toEqual(names);
  const shownLists = () => page.getByRole('listitem').getByRole('list').elements();
  await expect
    .poll(() => shownLists().map(list => list.id))
    .toEqual(expanded().map(trigger => trigger.getAttribute('aria-controls')));
}

async function enterProducts(): Promise<void> {
  products.element().focus();
  await press('Enter');
  await expectOpen('Products');
  await press('Tab');
  await expect.element(link('Desk')).toHaveFocus();
}

test('it is a named landmark of links and disclosure buttons, with no menu roles', async () => {
  const { host } = await renderMenu();
  expect(page.getByRole('navigation', { name: 'Main' }).getByRole('listitem').elements()).toHaveLength(3);
  expect(textsOf('link')).toEqual(['Home']);
  await expect.element(products).toHaveAttribute('aria-expanded', 'false');
  await enterProducts();
  expect(host.querySelector('[role^=menu],[aria-haspopup]')).toBeNull();
});

test('Escape returns to the button, and Tab past the last link closes the panel', async () => {
  const { state } = await renderMenu();
  await enterProducts();
  await press('Escape');
  await expectOpen();
  await expect.element(products).toHaveFocus();
  await enterProducts();
  await press('Tab', 'Tab');
  await expectOpen();
  await expect.element(company).toHaveFocus();
  expect(state.reasons).toEqual(['trigger', 'escape', 'trigger', 'blur']);
});

test('arrows, Home and End move along the bar and in a panel, and a field keeps its keys', async () => {
  await renderMenu();
  link('Home').element().focus();
  await press('End', 'ArrowLeft', 'Space');
  await expectOpen('Products');
  await press('ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect.element(link('Chat')).toHaveFocus();
  await press('Home');
  await expect.element(link('Desk')).toHaveFocus();
  await press('Escape', 'ArrowRight', 'Enter');
  await expectOpen('Company');
  await press('Tab', 'Tab', 'Home', 'ArrowLeft');
  await expect.element(page.getByRole('textbox', { name: 'Find' })).toHaveFocus();
});

test('with one panel open, a quick click on the next button opens that one for good', async () => {
  await renderMenu();
  await click(products);
  await expectOpen('Products');
  await click(company);
  await pause(hoverTime);
  await expectOpen('Company');
});

test('a click after the hover keeps the panel, also when the pointer leaves, and the next click closes it', async () => {
  await renderMenu();
  await click(products);
  await hover(company);
  await expectOpen('Company');
  await click(company);
  await unhover();
  await pause(hoverTime);
  await expectOpen('Company');
  await click(company);
  await pause(hoverTime);
  await expectOpen();
});

test('a hovered panel can be reached, closes when the pointer leaves, and never takes focus', async () => {
  await renderMenu();
  await press('Tab');
  await hover(products);
  await hover(link('Chat'));
  await pause(hoverTime);
  await expectOpen('Products');
  await unhover();
  await expectOpen();
  await expect.element(page.getByRole('textbox', { name: 'Search' })).toHaveFocus();
});

test('after Escape the panel stays closed until the pointer leaves and comes back', async () => {
  await renderMenu();
  await hover(products, { position: { x: 10, y: 10 } });
  await expectOpen('Products');
  await press('Escape');
  await hover(products, { position: { x: 12, y: 10 } });
  await pause(hoverTime);
  await expectOpen();
  await unhover();
  await hover(products);
  await expectOpen('Products');
});

test('Enter on the button closes a panel that the pointer has opened', async () => {
  await renderMenu();
  products.element().focus();
  await hover(products);
  await expectOpen('Products');
  await press('Enter');
  await expectOpen();
});

test('a stray pointer does not close the panel that has focus', async () => {
  await renderMenu();
  await enterProducts();
  await hover(company);
  await pause(hoverTime);
  await expectOpen('Products');
  await expect.element(link('Desk')).toHaveFocus();
});

test('following a link closes the panel, but opening it elsewhere does not', async () => {
  const { followed } = await renderMenu();
  await enterProducts();
  await click(link('Chat'), { modifiers: ['Control'] });
  await expectOpen('Products');
  await click(link('Desk'));
  await expectOpen();
  await expect.element(products).toHaveFocus();
  expect(followed).toEqual(['#Chat', '#Desk']);
});

test('a press outside closes it, unless the app vetoes that', async () => {
  const { state } = await renderMenu();
  await enterProducts();
  state.vetoes = true;
  await click({ x: 600, y: 400 });
  await expectOpen('Products');
  state.vetoes = false;
  await click({ x: 600, y: 450 });
  await expectOpen();
  expect(state.reasons).toEqual(['trigger', 'outside', 'outside']);
});

test('focus survives the app removing the link, and closing the panel', async () => {
  const { state } = await renderMenu();
  await enterProducts();
  state.names.shift();
  await expect.element(link('Chat')).toHaveFocus();
  state.isOpen = false;
  await expect.element(products).toHaveFocus();
  state.isOpen = true;
  await expectOpen('Products');
  expect(state.reasons).toEqual(['trigger']);
});

test('a missing name, and a panel outside a menu, each warn once', async () => {
  await renderPage(`
    <a11y-nav-menu><a11y-nav-panel></a11y-nav-panel></a11y-nav-menu>
    <a11y-nav-menu aria-label="Named"></a11y-nav-menu>
    <a11y-nav-panel label="Stray"></a11y-nav-panel>`);
  expect(takeWarnings().sort()).toEqual([
    expect.stringContaining('inside an a11y-nav-menu'),
    expect.stringContaining('a11y-nav-menu has no name'),
    expect.stringContaining('a11y-nav-panel has no name'),
  ]);
});
