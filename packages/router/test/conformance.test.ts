import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { Registration } from '@aurelia/kernel';
import { ILocationManager, IRouter, RouterConfiguration, ServerLocationManager } from '@aurelia/router';
import { conformance } from '@tools/conformance';
import { press, settled } from '@tools/test-kit';
import { afterAll, expect } from 'vitest';
import { route } from './support.ts';

const { title } = document;
afterAll(() => void (document.title = title));

conformance('router', {
  register: [
    createRegistry(
      RouterConfiguration,
      Registration.instance(ILocationManager, new ServerLocationManager('', location.origin)),
    ),
    A11yRouterConfiguration,
  ],
  // The viewport stands outside the suite's `if`, since the router keeps every viewport that it has ever had.
  template: `
    <nav><a href="next" a11y-current.bind="match">\${label}</a></nav>
    </div><div><main><au-viewport></au-viewport></main>`,
  state: text => ({
    label: text,
    match: 'page',
    getRouteConfig: () => ({
      routes: [route(['', 'home'], 'Home'), route('next', 'Next', '<a href="/home">Return</a>')],
    }),
  }),
  async open({ app, text, container }) {
    await container.get(IRouter).load('home');
    await settled();
    app.getByRole('link', { name: text }).element().focus();
    await press('Enter');
    await expect.element(app.getByRole('heading', { name: 'Next' })).toHaveFocus();
    await expect.element(app.getByRole('link', { name: text })).toHaveAttribute('aria-current', 'page');
  },
  async close({ app, text }) {
    await press('Tab', 'Enter');
    await expect.element(app.getByRole('heading', { name: 'Home' })).toHaveFocus();
    await expect.element(app.getByRole('link', { name: text })).not.toHaveAttribute('aria-current');
    await expect
      .poll(() => document.querySelector('[aria-live]'), { message: 'the announcer has been called' })
      .not.toBeNull();
  },
  wrong: { match: 'everything' },
});
