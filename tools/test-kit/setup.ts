import { afterEach, expect } from 'vitest';
import { recordWarnings, takeWarnings } from './warnings.ts';

recordWarnings();

afterEach(() => {
  expect(takeWarnings(), 'warnings that the test did not expect').toEqual([]);
});
