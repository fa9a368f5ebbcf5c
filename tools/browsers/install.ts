import type { TestProject } from 'vitest/node';
import { ensureFirefox } from './firefox.ts';
import { ensureWebKit } from './webkit.ts';

/** Global set-up: runs only for the projects that have tests to run, and before any test's clock starts. */
export function setup(project: TestProject): void {
  if (project.name === 'firefox') ensureFirefox();
  if (project.name === 'webkit') ensureWebKit();
}
