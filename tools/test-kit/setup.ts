import { afterEach, beforeEach, expect } from 'vitest';
import type { Locator } from 'vitest/browser';
import { useInput } from '../../packages/testing/src/input.ts';
import { resetMouse } from './mouse.ts';
import { deepActiveElement, describeElement } from './page.ts';
import { realInput } from './real-input.ts';
import { addToolbarStop, useOneMouse } from './same-input.ts';
import { recordWarnings, takeWarnings } from './warnings.ts';

recordWarnings();
useOneMouse();
useInput(realInput);
addToolbarStop();

expect.extend({
  // The stock matcher stops at a shadow host.
  toHaveFocus(received: Element | Locator) {
    const element = received instanceof Element ? received : received.element();
    const focused = deepActiveElement();
    const pass = focused === element;
    return {
      pass,
      message: () =>
        `Focus should ${pass ? 'not ' : ''}be on ${describeElement(element)}, and is on ${describeElement(focused)}`,
    };
  },
});

beforeEach(() => {
  window.focus();
  return resetMouse;
});

afterEach(() => {
  expect(takeWarnings(), 'warnings that the test did not expect').toEqual([]);
});
