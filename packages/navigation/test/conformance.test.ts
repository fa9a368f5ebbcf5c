import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

const register = [NavigationConfiguration];

conformance('breadcrumbs', {
  register,
  template: `
    <a11y-breadcrumbs label.bind="label" max.bind="max">
      <a href="#home">Home</a><a href="#section">\${text}</a><a href="#order">Order</a>
    </a11y-breadcrumbs>`,
  state: text => ({ text, label: `Path to ${text}`, max: 2 }),
  async open({ app, text }) {
    await press('Tab', 'Tab', 'Enter');
    await expect.element(app.getByRole('link', { name: text })).toHaveFocus();
  },
  async close({ app, state }) {
    await press('Tab');
    state.max = 3;
    await expect.element(app.getByRole('link', { name: 'Order' })).toHaveFocus();
    state.max = 2;
    await expect.element(app.getByRole('button', { name: 'Show more breadcrumbs' })).toBeVisible();
  },
  wrong: { label: {}, max: 'few' },
});

conformance('pagination', {
  register,
  template: `
    <a11y-pagination label.bind="text" page.bind="page" total.bind="total" page-size.bind="size" href-of.bind="hrefOf">
    </a11y-pagination>`,
  state: text => ({ text, page: 1, total: 10, size: 5, hrefOf: undefined }),
  async open({ app }) {
    await press('Tab', 'Tab', 'Tab', 'Enter');
    await expect.element(app.getByRole('button', { name: 'Page 2' })).toHaveAttribute('aria-current', 'page');
  },
  async close({ app }) {
    await press('Shift+Tab', 'Enter');
    await expect.element(app.getByRole('button', { name: 'Page 1' })).toHaveAttribute('aria-current', 'page');
  },
  wrong: { page: {}, total: 'many', size: 0, hrefOf: 7 },
});

conformance('navigation menu', {
  register,
  template: `
    <a11y-nav-menu label="Main">
      <a href="#home">Home</a>
      <a11y-nav-panel label.bind="text" open.bind="open"><a href="#desk">Desk</a></a11y-nav-panel>
    </a11y-nav-menu>`,
  state: text => ({ text, open: false }),
  openState: { open: true },
  async open({ app, forward }) {
    await press('Tab', forward, 'Enter');
    await expect.element(app.getByRole('link', { name: 'Desk' })).toBeVisible();
    await press(forward);
    await expect.element(app.getByRole('link', { name: 'Desk' })).toHaveFocus();
  },
  async close({ app, text }) {
    await press('Escape');
    await expect.element(app.getByRole('button', { name: text, expanded: false })).toHaveFocus();
  },
  wrong: { open: 'perhaps' },
});
