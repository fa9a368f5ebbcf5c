import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { de } from '@aurelia-a11y/locales';
import { click, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, currentTexts, link, renderPage, textsOf } from './support.ts';

async function renderPages(given: { page?: unknown; total?: number; hrefOf?: (page: number) => string }) {
  const changes: unknown[] = [];
  const rendered = await renderPage(
    `<form lang.bind="lang" submit.trigger:prevent="changes.push('submit')">
      <a11y-pagination page.bind="page" total.bind="total" page-size="10" href-of.bind="hrefOf"
        a11y-change.trigger="changes.push($event.detail) && vetoes && $event.preventDefault()"></a11y-pagination>
    </form>`,
    { page: 1 as unknown, total: 200, hrefOf: undefined, lang: 'en', vetoes: false, changes, ...given },
  );
  const heard: string[] = [];
  rendered.container.get(IAnnouncer).subscribe(({ text }) => heard.push(text));
  return { ...rendered, changes, heard };
}

const hrefOf = (page: number): string => `#page-${page}`;

test('Enter on Next reaches the last page, where Next keeps focus, is disabled and does nothing', async () => {
  const { state, changes, heard } = await renderPages({ page: 2, total: 21 });
  button('Next page').element().focus();
  await press('Enter');
  await expect.element(button('Page 3')).toHaveAttribute('aria-current', 'page');
  await expect.element(button('Next page')).toHaveAttribute('aria-disabled', 'true');
  await press('Enter');
  await expect.poll(() => heard).toEqual(['Page 3 of 3']);
  await expect.element(button('Next page')).toHaveFocus();
  expect([state.page, changes, currentTexts()]).toEqual([3, [{ value: 3, previous: 2 }], ['3']]);
});

test('a page’s button keeps focus while the numbers around it change', async () => {
  const { changes } = await renderPages({ page: 10 });
  await expect.element(page.getByRole('navigation', { name: 'Pagination' })).toBeVisible();
  expect(textsOf('listitem')).toEqual(['‹', '1', '9', '10', '11', '20', '›']);
  button('Page 11').element().focus();
  await press('Space');
  await expect.poll(() => textsOf('listitem')).toEqual(['‹', '1', '10', '11', '12', '20', '›']);
  await expect.element(button('Page 11')).toHaveFocus();
  await press('Space');
  expect(changes).toHaveLength(1);
});

test('a change by the app fires nothing, and focus on a number that goes stays in the landmark', async () => {
  const { state, changes, heard } = await renderPages({ page: 10 });
  button('Page 9').element().focus();
  state.page = '2';
  await expect.poll(currentTexts).toEqual(['2']);
  await expect.poll(() => document.activeElement?.className).toBe('a11y-pagination-item');
  expect([changes, heard]).toEqual([[], []]);
});

test('a page past the end becomes the last, but outlives a total that has not loaded', async () => {
  const { state, changes } = await renderPages({ page: 7, total: 0 });
  expect(state.page).toBe(7);
  for (const name of ['Previous page', 'Next page']) {
    await expect.element(button(name)).toHaveAttribute('aria-disabled', 'true');
  }
  state.total = 100;
  await expect.poll(currentTexts).toEqual(['7']);
  state.page = 30;
  state.total = 300;
  await expect.poll(currentTexts).toEqual(['30']);
  state.total = 11;
  await expect.poll(() => state.page).toBe(2);
  expect(changes).toEqual([]);
});

test.each([0, 1.5, NaN, 'two'])('the page %s warns, and shows the first', async wrong => {
  await renderPages({ page: wrong });
  expect(takeWarnings()).toEqual([expect.stringContaining('Use a whole number from 1')]);
  expect(currentTexts()).toEqual(['1']);
});

test('a veto keeps the page, and a link is not followed', async () => {
  const { state, changes, followed } = await renderPages({});
  state.vetoes = true;
  await click(button('Page 2'));
  state.hrefOf = hrefOf;
  await click(link('Page 3'));
  await settled();
  expect([state.page, changes.length, followed]).toEqual([1, 2, []]);
});

test('with no router the browser follows Next to the next page, and the last keeps focus', async () => {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  const { state, host } = await renderPages({ total: 30, hrefOf });
  // Past the listener that would keep the browser from following it.
  host.firstElementChild!.addEventListener('click', event => event.stopPropagation());
  await expect.element(link('Previous page')).not.toHaveAttribute('href');
  await click(link('Next page'));
  await expect.poll(() => [location.hash, state.page]).toEqual(['#page-2', 2]);
  await expect.element(link('Previous page')).toHaveAttribute('rel', 'prev');
});

test('the link Next keeps focus when it loses its address', async () => {
  const { changes, followed } = await renderPages({ total: 20, hrefOf });
  link('Next page').element().focus();
  await press('Enter');
  await expect.element(link('Next page')).toHaveAttribute('aria-disabled', 'true');
  await press('Enter');
  await expect.element(link('Next page')).toHaveFocus();
  expect([changes.length, followed]).toEqual([1, ['#page-2']]);
});

test('a click that opens a link elsewhere leaves the page as it is', async () => {
  const { state, changes, followed } = await renderPages({ hrefOf });
  await click(link('Page 2'), { modifiers: ['Control'] });
  await settled();
  expect([state.page, changes, followed]).toEqual([1, [], ['#page-2']]);
});

test('addresses follow what an expression in the template reads', async () => {
  const { state } = await renderPage(
    `<a11y-pagination total="30" href-of.bind="page => '#' + query + page"></a11y-pagination>`,
    { query: 'a' },
  );
  state.query = 'b';
  await expect.element(link('Page 2')).toHaveAttribute('href', '#b2');
});

test('numbers follow the language, and names the messages', async () => {
  const { state, container } = await renderPages({ total: 12_340 });
  await expect.element(button('Page 1,234')).toHaveTextContent('1,234');
  container.get(IMessages).use(de);
  await expect.element(button('Seite 1,234')).toBeVisible();
  state.lang = 'de';
  await expect.element(button('Seite 1.234')).toHaveTextContent('1.234');
  await expect.element(button('Nächste Seite')).toBeVisible();
});
