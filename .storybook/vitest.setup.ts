import { findLookFaults } from '@tools/look';
import { afterEach, expect } from 'vitest';
import { stopApps } from './app.ts';
import { recordFaults, takeFaults } from './faults.ts';

recordFaults();

// By now the story has rendered, played and been through axe, and it is still on the page.
afterEach(async ({ task }) => {
  const faults = 'storyId' in task.meta ? await findLookFaults() : [];
  await stopApps();
  faults.push(...takeFaults());
  if (faults.length > 0) expect.fail(faults.join('\n'));
});
