import { eventually, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import styles from '../src/styles.css?inline';
import { combobox, expectActive, fruit, listbox, option, optionElements, start, startFruit } from './support.ts';

test.each([60, 5000])('a scrolled list of %i stays still while the app adds and replaces options', async length => {
  const make = (index: number) => ({ label: `Item ${index}` });
  const { state } = await startFruit('', { options: Array.from({ length }, (_, index) => make(index)) });
  const options = state.options as { label: string }[];
  await press('Tab', 'ArrowDown');
  await expectActive('Item 0');
  listbox.element().scrollTop = 600;
  await settled();
  const listTop = listbox.element().getBoundingClientRect().top;
  const seen = await eventually(() => {
    const row = optionElements().find(element => element.getBoundingClientRect().top > listTop);
    return row!.textContent;
  });
  const topOfSeen = () => option(seen).element().getBoundingClientRect().top;
  const before = topOfSeen();

  for (const change of [
    () => options.push(make(-1), make(-2)),
    () => options.splice(1, 0, make(-3), make(-4)),
    () => (state.options = options.slice(0, -1).map(one => ({ ...one }))),
  ]) {
    change();
    await settled();
    expect(Math.abs(topOfSeen() - before)).toBeLessThan(1.5);
    await expectActive('Item 0');
  }
});

test.each(['select-only', ''])('beside a narrow control the list is wider, and breaks no word: %s', async kind => {
  const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: styles }));
  onTestFinished(() => style.remove());
  await startFruit(`${kind} style="width: 6rem"`, { options: [...fruit, ...'abcdefgh', 'Photography'] });
  await press('Tab', 'ArrowDown');
  await expectActive('Apple');
  await eventually(() => {
    const range = document.createRange();
    range.selectNodeContents(option('Photography').element());
    expect(new Set([...range.getClientRects()].map(({ top }) => top)).size, 'lines').toBe(1);
    expect(listbox.element().clientWidth).toBeGreaterThan(96);
  });
});

test('the active suggestion is the selected one, and the value keeps its mark', async () => {
  await startFruit('', { value: 'Apple' });
  await press('Tab', 'ArrowDown', 'ArrowDown');
  await expectActive('Apricot');
  const textsOf = (selector: string) =>
    optionElements().flatMap(element => (element.matches(selector) ? element.textContent : []));
  expect([textsOf('[aria-selected=true]'), textsOf('[data-selected]')]).toEqual([['Apricot'], ['Apple']]);
});

test('a click in the list reaches the host and the document, and not a row around it', async () => {
  const heard: string[] = [];
  const { state } = await start(
    `<div click.trigger="heard.push('row')" pointerdown.trigger="heard.push('row')">
      <a11y-combobox label="Fruit" options.bind="fruit" value.bind="value" click.trigger="heard.push('host')"></a11y-combobox>
    </div>`,
    { fruit, heard, value: null },
  );
  const onClick = () => heard.push('document');
  document.addEventListener('click', onClick);
  onTestFinished(() => document.removeEventListener('click', onClick));
  await press('Tab', 'ArrowDown');
  await option('Banana').click();
  expect([state.value, heard]).toEqual(['Banana', ['host', 'document']]);
  await expect.element(combobox).toHaveFocus();
});
