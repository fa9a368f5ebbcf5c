import { describe } from 'vitest';
import type { ControlFixture } from './fixture.ts';
import { labellingTests } from './labelling.ts';
import { typedTextTests } from './typed-text.ts';
import { valueTests } from './value.ts';

/** Declares the tests that every form control must pass, beside those of `conformance`. */
export function controlConformance(name: string, fixture: ControlFixture): void {
  describe(`${name.trim()} as a control`, () => {
    valueTests(fixture);
    labellingTests(fixture);
    if (fixture.typed) typedTextTests(fixture, fixture.typed);
  });
}
