import { userEvent } from 'vitest/browser';
import type { Input } from '../../packages/testing/src/input.ts';
import { press } from './keys.ts';
import { click, hover } from './mouse.ts';

/** Has the drivers of `@aurelia-a11y/testing` use the real mouse and keyboard. */
export const realInput: Input = {
  click: element => click(element),
  hover: element => hover(element),
  press: key => press(key),
  async fill(element, text) {
    element.focus();
    await press('Control+a');
    await userEvent.keyboard(text ? text.replace(/[{[]/g, '$&$&') : '{Backspace}');
  },
};
