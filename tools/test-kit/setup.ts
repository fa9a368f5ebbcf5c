import { afterEach, beforeEach, expect } from 'vitest';
import { resetMouse } from './mouse.ts';
import { addToolbarStop, useOneMouse } from './same-input.ts';
import { recordWarnings, takeWarnings } from './warnings.ts';

recordWarnings();
useOneMouse();
addToolbarStop();

beforeEach(() => {
  window.focus();
  return resetMouse;
});

afterEach(() => {
  expect(takeWarnings(), 'warnings that the test did not expect').toEqual([]);
});
