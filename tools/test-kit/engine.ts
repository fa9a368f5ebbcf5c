import type { TestContext } from 'vitest';
import { server } from 'vitest/browser';

export type Engine = 'chromium' | 'firefox' | 'webkit';

export const engine = (server.browser === 'safari' ? 'webkit' : server.browser) as Engine;

/** Skips the running test where an engine's driver cannot do what it needs. The report shows the reason beside the test's name. */
export function skipIn(context: TestContext, engines: Engine | Engine[], reason: string): void {
  context.skip([engines].flat().includes(engine), reason);
}
