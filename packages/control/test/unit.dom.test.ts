import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';
import { Count } from './samples.ts';

test('with no set-up, text is read and unreadable text is invalid', async () => {
  const template = '<test-count label="Count" value.bind="value"></test-count>';
  const { host, state } = await renderInTestDom(template, [Count], { value: 1 });
  const input = host.querySelector('input')!;
  for (const [text, value] of [
    ['7', 7],
    ['x', null],
  ] as const) {
    input.value = text;
    input.dispatchEvent(new Event('change', { bubbles: true }));
    expect([state.value, input.checkValidity()]).toEqual([value, value !== null]);
  }
});
