import { IMessages } from '@aurelia-a11y/core';
import { press, settled, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import styles from '../src/styles.css?inline';
import { expectFocus, expectVisits, start } from './support.ts';

const content =
  '<nav><button>Menu</button></nav><main aria-label="Main"><button>First</button></main><p id="end">End</p>';

test('under a <base>, it focuses main and leaves the URL alone', async () => {
  const base = Object.assign(document.createElement('base'), { href: '/deep/route/' });
  document.head.append(base);
  onTestFinished(() => base.remove());
  const { href } = location;
  await start(`<a11y-skip-link></a11y-skip-link>${content}`);
  await expectVisits('Tab', 'Skip to main content');
  await expectVisits('Enter', 'Main');
  await expectVisits('Tab', 'First');
  expect(location.href).toBe(href);
});

test('it takes a target and text of its own, and shows only with focus', async () => {
  await start(`<style>${styles}</style><a11y-skip-link target="#end">To the end</a11y-skip-link>${content}`);
  const link = page.getByRole('link', { name: 'To the end' }).element();
  expect(link.offsetWidth).toBe(1);
  await press('Tab');
  expect(link.offsetWidth).toBeGreaterThan(50);
  await expectVisits('Enter', 'End');
});

test('its text follows IMessages', async () => {
  const { container } = await start(`<a11y-skip-link></a11y-skip-link>${content}`);
  container.get(IMessages).use({ skipToContent: 'Zum Inhalt' });
  await expect.element(page.getByRole('link', { name: 'Zum Inhalt' })).toBeInTheDocument();
});

test('with nothing to skip to, it warns and keeps focus', async () => {
  await start('<a11y-skip-link></a11y-skip-link>');
  await press('Tab', 'Enter');
  await expectFocus('Skip to main content');
  expect(takeWarnings()).toEqual([expect.stringContaining('Add a <main>')]);
});

test.for([false, true])("it passes axe's rules as main comes late and is replaced (shadow: %s)", async shadow => {
  const { default: axe } = await import('axe-core');
  const { state, host } = await start(
    '<a11y-skip-link></a11y-skip-link><main repeat.for="name of pages"><a href="/other">${name}</a></main>',
    { pages: [] },
    { shadow },
  );
  for (const name of ['First', 'Second']) {
    state.pages = [name];
    await settled();
    const { violations } = await axe.run(host, { runOnly: ['region', 'skip-link'] });
    expect(violations.map(({ id }) => id)).toEqual([]);
  }
});

test('its href follows the target, and a lent id is taken back', async () => {
  const { state, host } = await start(`<a11y-skip-link target.bind="target"></a11y-skip-link>${content}`, {
    target: undefined,
  });
  const [link, main] = [host.querySelector('a'), host.querySelector('main')];
  expect(document.querySelector(link.getAttribute('href'))).toBe(main);
  state.target = 'p';
  await expect.element(link).toHaveAttribute('href', '#end');
  expect(main).not.toHaveAttribute('id');
});
