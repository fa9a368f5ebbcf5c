import './platform.ts';
import { useInput } from '@aurelia-a11y/testing';
import { realInput } from '@tools/test-kit';
import { beforeEach, describe, expect, test } from 'vitest';
import { journeys } from './journeys.ts';

describe.for([
  ['real', realInput],
  ['simulated', {}],
])('with %s input', ([, input]) => {
  beforeEach(() => {
    useInput(input);
    return () => useInput(realInput);
  });
  journeys();
});

test('the set-up leaves a browser as it is', async () => {
  const { focus } = HTMLElement.prototype;

  await import('@aurelia-a11y/testing/setup');

  expect(HTMLElement.prototype.focus).toBe(focus);
});
