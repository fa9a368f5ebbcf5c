import { focusFaults, idFaults, tabStopFaults, takeBaseline } from '@tools/conformance';
import { eventually, render, type Rendered, settled, takeWarnings } from '@tools/test-kit';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { type Actions, perform, steps } from './steps.ts';

export interface Subject<State extends object> extends Actions<State> {
  register: unknown[];
  /** The markup, which is put between a "Before" and an "After" button. */
  template: string;
  /** A fresh state for each sequence. */
  state: () => State;
  /** Asserts that the bound state agrees with the DOM. It runs after every step, until it passes or times out. */
  check: (app: Rendered<State>) => void;
  /** Ends whatever keeps Aurelia from stopping. */
  finish?: (app: Rendered<State>) => Promise<unknown>;
  /** How many sequences, and the most steps in each. */
  runs?: number;
  length?: number;
}

const seed = Number(import.meta.env.VITE_ABUSE_SEED ?? 1);
const effort = Number(import.meta.env.VITE_ABUSE_EFFORT ?? 1);

/** Declares a test that applies seeded sequences of keys, clicks and app changes, and checks the page after every step. */
export function abuse<State extends object>(name: string, subject: Subject<State>): void {
  const { runs = 6, length = 20 } = subject;
  test(`${name} survives random abuse`, { timeout: 120_000 * effort }, async () => {
    const errors = recordErrors();
    const sequences = fc.array(steps(subject), { minLength: Math.ceil(length / 2), maxLength: length, size: 'max' });
    // No shrinking: each failing try waits out a timeout, and the report ends at the failing step anyway.
    const options = { seed, numRuns: runs * effort, endOnFailure: true, unbiased: true, includeErrorInReport: true };

    await fc.assert(
      fc.asyncProperty(sequences, async sequence => {
        const leftovers = takeBaseline();
        const template = `<p><button data-edge="start">Before</button></p>${subject.template}<p><button data-edge="end">After</button></p>`;
        const app = await render(template, subject.state(), { register: subject.register });
        const done: string[] = [];
        try {
          app.host.querySelector('button')!.focus();
          for (const step of sequence) {
            done.push(await perform(step, subject, app));
            await settled();
            await eventually(() => {
              errors.push(...takeWarnings());
              expect([...focusFaults(), ...idFaults(), ...tabStopFaults(), ...errors]).toEqual([]);
              subject.check(app);
            });
          }
          done.push('stop the app');
          await subject.finish?.(app);
          await app.stop();
          app.host.remove();
          await settled();
          expect([...leftovers(), ...errors]).toEqual([]);
        } catch (error) {
          const { message, actual } = error as Error & { actual?: unknown };
          throw new Error(`${message}\nFound: ${JSON.stringify(actual)}\nAfter:\n  ${done.join('\n  ')}`, {
            cause: error,
          });
        }
      }),
      options,
    );
  });
}

/** Aurelia reports some errors on the console alone. */
function recordErrors(): string[] {
  const errors: string[] = [];
  const { error } = console;
  const stop = new AbortController();
  console.error = (...parts: unknown[]): void => void errors.push(parts.join(' '));
  addEventListener('error', event => errors.push(String(event.error ?? event.message)), stop);
  addEventListener('unhandledrejection', event => errors.push(String(event.reason)), stop);
  onTestFinished(() => {
    console.error = error;
    stop.abort();
  });
  return errors;
}
