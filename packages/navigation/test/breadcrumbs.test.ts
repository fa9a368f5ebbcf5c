import { IMessages } from '@aurelia-a11y/core';
import { de } from '@aurelia-a11y/locales';
import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, currentTexts, link, renderPage, textsOf } from './support.ts';

const unfold = button('Show more breadcrumbs');
const items = (): string[] => textsOf('listitem');

function renderTrail(names: string, max?: number) {
  return renderPage(
    `<a11y-breadcrumbs max.bind="max"><a repeat.for="name of names" href="#\${name}">\${name}</a></a11y-breadcrumbs>`,
    { names: [...names], max },
  );
}

test('three crumbs are a named landmark with three items, no separator text, and the last one current', async () => {
  await renderTrail('ABC');
  const landmark = page.getByRole('navigation', { name: 'Breadcrumb' });
  expect(landmark.getByRole('list').getByRole('listitem').getByRole('link').elements()).toHaveLength(3);
  expect(landmark.element().querySelectorAll('li')).toHaveLength(3);
  expect(landmark.element().textContent.trim()).toBe('ABC');
  expect(currentTexts()).toEqual(['C']);
  await expect.element(link('C')).toHaveAttribute('aria-current', 'page');
});

test('six crumbs fold to three, and Enter on the button focuses the first that it reveals', async () => {
  await renderTrail('ABCDEF', 3);
  expect(items()).toEqual(['A', '…', 'E', 'F']);
  await press('Tab', 'Tab');
  await expect.element(unfold).toHaveFocus();
  await press('Enter');
  await expect.element(link('B')).toHaveFocus();
  expect(items()).toEqual([...'ABCDEF']);
});

test('the fold follows max, and comes back with a new trail', async () => {
  const { state } = await renderTrail('ABCD', 4);
  expect(items()).toEqual([...'ABCD']);
  state.max = 1;
  await expect.poll(items).toEqual(['…', 'D']);
  await click(unfold);
  await expect.element(link('A')).toHaveFocus();
  state.names = [...'WXYZ'];
  await expect.poll(items).toEqual(['…', 'Z']);
  await expect.element(page.getByRole('navigation').element().querySelector<HTMLElement>(':focus')).toBeVisible();
});

test('crumbs that are added, removed and reordered keep the list, the fold and the mark right', async () => {
  const { state } = await renderTrail('AB', 3);
  state.names.push('C', 'D');
  await expect.poll(items).toEqual(['A', '…', 'C', 'D']);
  state.names.reverse();
  await expect.poll(items).toEqual(['D', '…', 'B', 'A']);
  expect(currentTexts()).toEqual(['A']);
  state.names.pop();
  await expect.poll(items).toEqual([...'DCB']);
  expect(currentTexts()).toEqual(['B']);
  state.names = [];
  await expect.poll(items).toEqual([]);
});

test('the focused crumb is not folded away, and when it is removed its neighbour takes focus', async () => {
  const { state } = await renderTrail('ABC', 3);
  await press('Tab', 'Tab');
  state.names.push('D');
  await expect.poll(items).toEqual([...'ABCD']);
  await expect.element(link('B')).toHaveFocus();
  state.names.splice(1);
  await expect.element(link('A')).toHaveFocus();
});

test('if, else, show, hidden, templates, own items and bare text all make crumbs', async () => {
  const { state } = await renderPage(
    `<a11y-breadcrumbs>
      <a if.bind="isOn" href="#a">If</a><a else href="#b">Else</a>
      <template repeat.for="name of ['X', 'Y']"><a href="#c">\${name}</a></template>
      <li><a href="#d">Own</a></li>
      \${title}
      <a show.bind="isOn" href="#e">Show</a>
      <span hidden.bind="!isOn">Hidden</span>
    </a11y-breadcrumbs>`,
    { isOn: true, title: 'Text' },
  );
  expect(items()).toEqual(['If', 'X', 'Y', 'Own', 'Text', 'Show', 'Hidden']);
  expect(currentTexts()).toEqual(['Hidden']);
  state.isOn = false;
  await expect.poll(items).toEqual(['Else', 'X', 'Y', 'Own', 'Text']);
  expect(currentTexts()).toEqual(['Text']);
});

test('a switch and a promise make crumbs too', async () => {
  await renderPage(
    `<a11y-breadcrumbs>
      <template switch.bind="kind"><a case="file" href="#a">Files</a><a default-case href="#b">Other</a></template>
      <template promise.bind="title"><span pending>Wait</span><span then="text">\${text}</span></template>
    </a11y-breadcrumbs>`,
    { kind: 'file', title: Promise.resolve('Report') },
  );
  await expect.poll(items).toEqual(['Files', 'Report']);
  expect(currentTexts()).toEqual(['Report']);
});

test('a crumb that the app hides while it is folded stays hidden', async () => {
  const { state } = await renderPage(
    `<a11y-breadcrumbs max="2"><ol>
      <li repeat.for="name of ['A', 'B', 'C', 'D']" hidden.bind="name === secret"><a href="#a">\${name}</a></li>
    </ol></a11y-breadcrumbs>`,
    { secret: '' },
  );
  state.secret = 'B';
  await click(unfold);
  await expect.poll(items).toEqual([...'ACD']);
});

test('the app’s own aria-current is kept', async () => {
  const { state } = await renderPage(
    `<a11y-breadcrumbs>
      <a href="#a" aria-current.bind="first">A</a><a href="#b" aria-current.bind="last">B</a>
    </a11y-breadcrumbs>`,
    { first: 'page' as string | null, last: null as string | null },
  );
  expect(currentTexts()).toEqual(['A']);
  state.first = null;
  await expect.poll(currentTexts).toEqual(['B']);
  state.last = 'false';
  await expect.poll(currentTexts).toEqual([]);
});

test('the name follows the messages, unless the author gave one', async () => {
  const { container, state } = await renderPage(
    `<a11y-breadcrumbs></a11y-breadcrumbs>
    <a11y-breadcrumbs label="Folder"></a11y-breadcrumbs>
    <a11y-breadcrumbs aria-label="Static"></a11y-breadcrumbs>
    <a11y-breadcrumbs aria-label.bind="name"></a11y-breadcrumbs>`,
    { name: 'Bound' },
  );
  const names = () => [...document.querySelectorAll('[role=navigation]')].map(landmark => landmark.ariaLabel);
  expect(names()).toEqual(['Breadcrumb', 'Folder', 'Static', 'Bound']);
  state.name = 'Changed';
  await settled();
  container.get(IMessages).use(de);
  await expect.poll(names).toEqual(['Navigationspfad', 'Folder', 'Static', 'Changed']);
});
