import { expect, test } from 'vitest';
import { findFault } from '../judge.ts';

const step = { press: 'Tab', says: ['Shipping', 'push button'] };

test('speech that meets the step and equals the transcript passes', () => {
  expect(findFault(step, 'chromium', ['Shipping push button.'], ['Shipping push button.'])).toBeUndefined();
});

test('silence fails even when the transcript recorded it', () => {
  expect(findFault(step, 'chromium', [], [])).toContain('did not say "Shipping"');
});

test('required phrases count in order, and as whole words', () => {
  expect(findFault(step, 'chromium', ['push button', 'Shipping'])).toContain('did not say "push button"');
  expect(findFault({ press: 'Space', says: ['selected'] }, 'chromium', ['unselected'])).toContain('did not say');
});

test('each browser can have its own required speech', () => {
  const split = { press: 'Tab', says: { chromium: ['alert'], firefox: [/dialog/] } };
  expect(findFault(split, 'firefox', ['dialog'])).toBeUndefined();
  expect(findFault(split, 'chromium', ['dialog'])).toContain('did not say "alert"');
});

test('a doubled utterance fails unless the step allows it', () => {
  const heard = ['Shipping push button.', 'Shipping push button.'];
  expect(findFault(step, 'firefox', heard)).toContain('twice');
  expect(findFault({ ...step, repeats: true }, 'firefox', heard)).toBeUndefined();
});

test('forbidden, unrecorded and uncalled-for speech each fail', () => {
  const heard = ['Shipping push button.', 'Saved'];
  expect(findFault({ ...step, never: ['Saved'] }, 'firefox', heard)).toContain('must not say');
  expect(findFault(step, 'firefox', heard, ['Shipping push button.'])).toContain('The transcript has');
  expect(findFault({ press: 'Tab', says: [] }, 'firefox', heard)).toContain('silent');
});
