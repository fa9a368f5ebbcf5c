import { ILayerStack } from '@aurelia-a11y/focus';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { click, drag, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';

const options = { register: [PopoverConfiguration] };
const button = (name: string) => page.getByRole('button', { name, exact: true });
const dialog = (name = 'Filters') => page.getByRole('dialog', { name });
const background = () => ({ x: innerWidth - 30, y: innerHeight - 30 });

const filters = (content = '<button>First</button><button>Last</button>', attributes = '') => `
  <a11y-popover open.bind="open" ${attributes}><button au-slot="trigger">Filters</button>${content}</a11y-popover>
  <button style="margin-left: 200px">After</button>`;

test('the trigger toggles it and tells its state, and submits no form', async () => {
  const { state } = await render(
    `<form submit.trigger="submitted = true">${filters()}</form>`,
    { open: false, submitted: false },
    options,
  );
  await expect.element(button('Filters')).toHaveAttribute('aria-haspopup', 'dialog');
  await button('Filters').click();
  await expect.element(button('First')).toHaveFocus();
  await expect.element(button('Filters')).toHaveAttribute('aria-controls', dialog().element().id);
  await expect.element(button('Filters')).toHaveAttribute('aria-expanded', 'true');
  expect(state.open).toBe(true);

  await button('Filters').click();
  await expect.element(dialog()).not.toBeInTheDocument();
  await expect.element(button('Filters')).toHaveFocus();
  expect(state).toMatchObject({ open: false, submitted: false });
});

test('Shift+Tab reaches the trigger, and tabbing on past the end closes it', async () => {
  await render(filters(), { open: true }, options);
  await press('Shift+Tab');
  await expect.element(button('Filters')).toHaveFocus();
  await press('Tab', 'Tab');
  await expect.element(button('Last')).toHaveFocus();
  await press('Tab');
  await expect.element(dialog()).not.toBeInTheDocument();
  await expect.element(button('After')).toHaveFocus();
});

test('a press outside closes it, and focus stays on a pressed field or else returns', async () => {
  const { state } = await render(`<input aria-label="Search">${filters()}`, { open: true }, options);
  await drag(button('First'), background());
  expect(state.open, 'a press inside that ends outside').toBe(true);
  await click(background());
  await expect.element(button('Filters')).toHaveFocus();
  expect(state.open).toBe(false);

  await button('Filters').click();
  await page.getByRole('textbox').click();
  await expect.element(dialog()).not.toBeInTheDocument();
  await expect.element(page.getByRole('textbox')).toHaveFocus();
});

test('a11y-change reports the user, comes first and can be vetoed, but closeAll cannot', async () => {
  const changes: unknown[] = [];
  const onChange = (event: CustomEvent) => {
    changes.push({ ...event.detail, was: state.open });
    if (!event.detail.open) event.preventDefault();
  };
  const rendered = await render(
    filters(undefined, 'a11y-change.trigger="onChange($event)"'),
    { open: false, onChange },
    options,
  );
  const state: { open: boolean } = rendered.state;
  await press('Tab', 'Enter', 'Escape');
  await expect.element(dialog()).toBeVisible();
  rendered.container.get(ILayerStack).closeAll();
  await expect.element(button('Filters')).toHaveFocus();
  expect(state.open).toBe(false);
  expect(changes).toEqual([
    { open: true, reason: 'trigger', was: false },
    { open: false, reason: 'escape', was: true },
  ]);
});

test('focus starts on autofocus, survives the removal of controls, and typed text survives closing', async () => {
  const content = '<button if.bind="shown">First</button><input aria-label="Name" autofocus hidden.bind="!shown">';
  const { state } = await render(filters(content), { open: false, shown: true }, options);
  await button('Filters').click();
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  await press('a', 'Escape', 'Enter');
  await expect.element(page.getByRole('textbox')).toHaveValue('a');
  state.shown = false;
  await expect.element(dialog()).toHaveFocus();
});

test('nested popovers close one at a time, and the inner one closes with the outer', async () => {
  const inner =
    '<a11y-popover open.bind="inner"><button au-slot="trigger">Dates</button><button>Today</button></a11y-popover>';
  const { state } = await render(filters(inner), { open: true, inner: true }, options);
  await expect.element(button('Today')).toHaveFocus();
  await press('Escape');
  await expect.element(button('Dates')).toHaveFocus();
  await press('Enter');
  await button('After').click();
  expect(state).toMatchObject({ open: true, inner: false });

  await button('Dates').click();
  await expect.element(button('Today')).toHaveFocus();
  state.open = false;
  await expect.element(button('Filters')).toHaveFocus();
  expect(state.inner).toBe(false);
});

test('it waits for a hidden trigger, and closes when the trigger is hidden or removed', async () => {
  const template = `<button>Before</button><div show.bind="shown"><div if.bind="there">${filters()}</div></div>`;
  const { state, container } = await render(template, { open: true, shown: false, there: true }, options);
  expect(container.get(ILayerStack).top).toBeUndefined();
  state.shown = true;
  await expect.element(button('First')).toHaveFocus();
  state.shown = false;
  await expect.poll(() => state.open).toBe(false);
  await expect.element(button('Before')).toHaveFocus();

  Object.assign(state, { shown: true, open: true });
  await expect.element(button('First')).toHaveFocus();
  state.there = false;
  await expect.element(button('Before')).toHaveFocus();
  expect(container.get(ILayerStack).top).toBeUndefined();
});

test('opening and closing in one tick shows nothing, and lazy content waits for the first opening', async () => {
  const { state, host } = await render(filters('<p>Details</p>', 'lazy'), { open: false }, options);
  expect(host.querySelector('p')).toBeNull();
  state.open = true;
  state.open = false;
  await settled();
  await expect.element(dialog()).not.toBeInTheDocument();
  await button('Filters').click();
  await expect.element(dialog().getByText('Details')).toBeVisible();
});

test('it works inside a native modal, where one Escape closes only the popover', async () => {
  const { host } = await render(`<dialog aria-label="Settings">${filters()}</dialog>`, { open: false }, options);
  host.querySelector('dialog')!.showModal();
  await button('Filters').click();
  await button('Last').click();
  await press('Escape');
  await expect.element(button('Filters')).toHaveFocus();
  await expect.element(dialog('Settings')).toBeVisible();
});

test('opened behind a modal, it waits until that has closed', async () => {
  const { host, state } = await render(
    `${filters()}<dialog aria-label="Settings"><button>Done</button></dialog>`,
    { open: false },
    options,
  );
  await press('Tab');
  host.querySelector('dialog')!.showModal();
  state.open = true;
  await settled();
  expect(dialog().query()).toBeNull();
  await press('Escape');
  await expect.element(button('First')).toHaveFocus();
});

test('a trigger that is swapped is followed, and a missing one warns', async () => {
  const { state } = await render(
    `
    <a11y-popover label="Filters">
      <template au-slot="trigger"><button if.bind="count">Edit</button><button else>Add</button></template>
      Text
    </a11y-popover>
    <a11y-popover label="Orphan">Text</a11y-popover>`,
    { count: 0 },
    options,
  );
  expect(takeWarnings()).toEqual([expect.stringContaining('au-slot="trigger"')]);
  state.count = 1;
  await button('Edit').click();
  await expect.element(dialog()).toHaveFocus();
});
