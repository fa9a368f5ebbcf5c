import { runTasks } from '@aurelia/runtime';
import { engine, eventually, pause, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { takeBaseline } from './baseline.ts';
import { mount, open, operate, type Fixture, type Mounted } from './fixture.ts';
import { liveResources, runTimeouts } from './resources.ts';

const cycles = 1000;
/** Opening costs a layout, so only some of the cycles are open. */
const openEvery = 25;
/** Aurelia and the browser each remember the last few elements that they dealt with. */
const mostRetained = 10;

export function leakTests<State extends object>(fixture: Fixture<State>): void {
  test('1,000 mount and unmount cycles leave nothing behind', { timeout: 120_000 }, async () => {
    const mounted = await mount(fixture, { cache: false });
    // What the app's services set up on first use lasts as long as the app, so it belongs to the baseline.
    await operate(mounted);
    await setMounted(mounted, false);
    await settled();
    await eventually(() => {
      runTimeouts();
      const timers = liveResources().filter(({ description }) => description.startsWith('setTimeout'));
      expect(timers, 'timers of the first use').toEqual([]);
    });
    const leftovers = takeBaseline();

    const views: WeakRef<Element>[] = [];
    for (let cycle = 1; cycle <= cycles; cycle++) {
      const opened = cycle % openEvery === 0;
      Object.assign(mounted.state, fixture.state(mounted.text), opened ? fixture.openState : {});
      await setMounted(mounted, true);
      views.push(new WeakRef(viewOf(mounted)!));
      if (opened) await pause(0);
      await setMounted(mounted, false);
    }

    await eventually(() => expect(leftovers()).toEqual([]));
    // Only Chromium's driver can ask for a garbage collection.
    if (engine !== 'chromium') return;
    await eventually(async () => {
      await cdp().send('HeapProfiler.collectGarbage');
      expect(views.filter(view => view.deref()).length, 'removed views that are still in memory').toBeLessThanOrEqual(
        mostRetained,
      );
    });
  });

  for (const [moment, use] of [
    ['after use', operate],
    ['while it is open', open],
  ] as const) {
    test(`stopping the app ${moment} leaves nothing behind`, async () => {
      const neighbour = document.body.appendChild(document.createElement('aside'));
      onTestFinished(() => neighbour.remove());
      const leftovers = takeBaseline();
      const mounted = await mount(fixture);
      await use(mounted);
      await mounted.stop();
      // No waiting beyond a frame: a timer that ran out meanwhile would go unseen.
      await settled();
      expect(leftovers()).toEqual([]);
    });
  }
}

function viewOf<State>({ root }: Mounted<State>): Element | null {
  return root.querySelector('[data-fixture]');
}

async function setMounted<State>(mounted: Mounted<State>, value: boolean): Promise<void> {
  const isDone = (): boolean => Boolean(viewOf(mounted)) === value;
  mounted.state.mounted = value;
  runTasks();
  // Promises first: a frame for each of 2,000 steps would take over half a minute.
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
  if (!isDone()) await eventually(() => expect(isDone(), `the view is ${value ? 'mounted' : 'removed'}`).toBe(true));
}
