import { CustomElement } from '@aurelia/runtime-html';
import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { expectOpen, header, items, list, renderAccordion } from './support.ts';

const flags = state => state.items.map(item => item.open);

test('one item is open at a time, by mouse, keyboard or binding', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b', 'c') });
  await press('Tab', 'Enter');
  await expectOpen('a');
  await press('Tab', 'Tab', 'Space');
  await expectOpen('b');
  state.items[2].open = true;
  await expectOpen('c');
  expect(flags(state)).toEqual([false, false, true]);
  await click(header('c'));
  await expectOpen();
});

test('of several that start open the first wins, and one that arrives open takes over', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b').map(item => ({ ...item, open: true })) });
  await expectOpen('a');
  state.items.push({ title: 'c', open: true, disabled: false });
  await expectOpen('c');
  expect(flags(state)).toEqual([false, false, true]);
});

test('expandAll and collapseAll leave disabled items alone, and turning multiple off leaves one open', async () => {
  const { state } = await renderAccordion(list, { items: items('a', 'b', 'c'), multiple: true, accordion: undefined });
  state.items[1].disabled = true;
  await click(header('b'));
  state.accordion.expandAll();
  await expectOpen('a', 'c');
  state.items[2].disabled = true;
  state.accordion.collapseAll();
  await expectOpen('c');

  state.accordion.expandAll();
  state.multiple = false;
  await expectOpen('a');
  state.accordion.expandAll();
  await expectOpen('a');
});

test('required keeps one open against the user, the app and removal', async () => {
  const { state } = await renderAccordion(list, {
    items: items('a', 'b', 'c'),
    required: true,
    multiple: true,
    accordion: undefined,
  });
  await click(header('a'));
  await expectOpen('a');
  expect(header('a').element()).toHaveAttribute('aria-disabled', 'true');
  await click(header('c'));
  expect(header('a').element()).not.toHaveAttribute('aria-disabled');
  await click(header('a'));
  await expectOpen('c');
  expect(header('c').element()).toHaveAttribute('aria-disabled', 'true');

  state.items[2].open = false;
  await settled();
  expect(flags(state)).toEqual([false, false, true]);
  state.items[2].open = false;
  state.items[1].open = true;
  await settled();
  await expectOpen('b');

  state.items.splice(1, 1);
  await expectOpen('a');
  state.accordion.expandAll();
  state.accordion.collapseAll();
  await expectOpen('a');
});

test('a11y-change comes before a change by the user, does not bubble, and can veto', async () => {
  const heard = [];
  const { state, host } = await renderAccordion(
    '<a11y-accordion-item title="a" expanded.bind="open" a11y-change.trigger="onChange($event)"></a11y-accordion-item>',
    {
      open: false,
      onChange(event) {
        heard.push({ ...event.detail, open: this.open });
        if (this.open) event.preventDefault();
      },
    },
  );
  host.addEventListener('a11y-change', () => heard.push('bubbled'));
  await press('Tab', 'Enter', 'Enter');
  await expectOpen('a');
  state.open = false;
  await expectOpen();
  expect(heard).toEqual([
    { expanded: true, open: false },
    { expanded: false, open: true },
  ]);
});

test('items in child components belong to the group, and an item in a panel does not', async () => {
  const Question = CustomElement.define({
    name: 'faq-item',
    template: '<a11y-accordion-item title="b">Answer</a11y-accordion-item>',
  });
  await renderAccordion(
    `
    <a11y-accordion>
      <a11y-accordion-item title="a" expanded><a11y-accordion-item title="inner">More</a11y-accordion-item></a11y-accordion-item>
      <faq-item></faq-item>
    </a11y-accordion>`,
    {},
    Question,
  );
  await click(header('inner'));
  await expectOpen('a', 'inner');
  await click(header('b'));
  await expectOpen('inner', 'b');
});

test('a change writes to the old and the new item only', async () => {
  const { state, host } = await renderAccordion(list, { items: items(...'abcdefghij'), required: true });
  const written = new Set();
  const observer = new MutationObserver(records =>
    records.forEach(({ target }) => written.add(target.closest('a11y-accordion-item').textContent.trim())),
  );
  observer.observe(host, { subtree: true, attributes: true, childList: true });
  state.items[5].open = true;
  await settled();
  observer.disconnect();
  expect([...written].sort()).toEqual(['a', 'f']);
});
