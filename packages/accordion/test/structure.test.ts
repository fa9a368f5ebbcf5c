import { AccordionItem } from '@aurelia-a11y/accordion';
import { resolve } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';
import { click, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { header, items, list, renderAccordion } from './support.ts';

test("headings take the item's level, else the group's, and a disclosure has none unless it is given one", async () => {
  const { state } = await renderAccordion(
    `
    <a11y-accordion heading-level.bind="level">
      <a11y-accordion-item title="a"></a11y-accordion-item><a11y-accordion-item title="b" heading-level="5"></a11y-accordion-item>
    </a11y-accordion>
    <a11y-accordion-item title="c" expanded></a11y-accordion-item>
    <a11y-accordion-item title="d" heading-level="4"></a11y-accordion-item>`,
    { level: undefined },
  );
  const headings = () =>
    page
      .getByRole('heading')
      .elements()
      .map(heading => heading.textContent + heading.ariaLevel);
  expect(headings()).toEqual(['a3', 'b5', 'd4']);
  expect(page.getByRole('region').elements()).toEqual([]);
  state.level = '2';
  await expect.poll(headings).toEqual(['a2', 'b5', 'd4']);
});

test('an open panel is a named region, unless the group has more than six', async () => {
  const { state } = await renderAccordion(list, { items: items(...'abcdef') });
  state.items[0].open = true;
  await expect.element(page.getByRole('region')).toHaveAccessibleName('a');
  state.items.push(...items('g'));
  await expect.element(page.getByRole('region')).not.toBeInTheDocument();
  state.items.pop();
  await expect.element(page.getByRole('region')).toHaveAccessibleName('a');
});

test("the title follows its binding, gives no tooltip, and its slot sees the app's scope", async () => {
  const { state, host } = await renderAccordion(
    `
    <a11y-accordion-item title.bind="name"></a11y-accordion-item>
    <a11y-accordion-item title="Unused"><b au-slot="title">\${name} <i>new</i></b>Body</a11y-accordion-item>`,
    { name: 'Post' },
  );
  state.name = 'Mail';
  await expect.element(header('Mail')).toBeVisible();
  await click(header('Mail new').getByText('new'));
  await expect.element(page.getByText('Body')).toBeVisible();
  expect(host.querySelector('[title]')).toBeNull();
});

test('lazy content is made on first opening, is kept, and goes and comes back with a cached if', async () => {
  const { state, host } = await renderAccordion(
    `
    <a11y-accordion-item if.bind="shown" title="a" lazy expanded.bind="open"><p>\${text}</p></a11y-accordion-item>`,
    { shown: true, open: false, text: 'One' },
  );
  expect(host.querySelector('p')).toBeNull();
  await click(header('a'));
  const content = page.getByText('One').element();
  Object.assign(state, { open: false, shown: false });
  await settled();
  Object.assign(state, { text: 'Two', shown: true });
  await expect.poll(() => host.querySelector('p')?.textContent).toBe('Two');
  expect([...host.querySelectorAll('p')]).toEqual([content]);
});

test("content sees the author's local resources, scope and slots, and can resolve its item", async () => {
  const Echo = CustomElement.define(
    { name: 'title-echo', template: '${item.title}' },
    class {
      item = resolve(AccordionItem);
    },
  );
  const Question = CustomElement.define(
    {
      name: 'faq-item',
      dependencies: [Echo],
      template:
        '<a11y-accordion-item title="Why" expanded><p><title-echo></title-echo> ${$host.expanded} ${own} <au-slot></au-slot></p></a11y-accordion-item>',
    },
    class {
      own = 'inner';
    },
  );
  const { host } = await renderAccordion(
    '<faq-item repeat.for="n of 1">${own} ${n}</faq-item>',
    { own: 'outer' },
    Question,
  );
  expect(host.querySelector('p')).toHaveTextContent('Why true inner outer 0');
});

test('content that activates slowly survives its item going and coming back', async () => {
  const { promise, resolve: finish } = Promise.withResolvers<undefined>();
  const Slow = CustomElement.define(
    { name: 'slow-part', template: 'Ready' },
    class {
      binding = () => promise;
    },
  );
  const { state } = await renderAccordion(
    '<a11y-accordion-item if.bind="shown" title="a" lazy expanded.bind="open"><slow-part></slow-part></a11y-accordion-item>',
    { shown: true, open: false },
    Slow,
  );
  for (const change of [{ open: true }, { open: false }, { open: true }, { shown: false }])
    Object.assign(state, change);
  finish(undefined);
  await expect.element(header('a')).not.toBeInTheDocument();
  state.shown = true;
  await expect.element(page.getByText('Ready')).toBeVisible();
});

test('an item with no title warns once', async () => {
  await renderAccordion('<a11y-accordion><a11y-accordion-item>Text</a11y-accordion-item></a11y-accordion>');
  expect(takeWarnings()).toEqual([expect.stringContaining('Name a11y-accordion-item with title')]);
});
