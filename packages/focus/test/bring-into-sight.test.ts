import { bringIntoSight, isInSight } from '@aurelia-a11y/focus/internal';
import { render } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';

const space = '<div style="height: 2000px"></div>';
const bar = (place: string) => `<div class="bar" style="${place}; width: 100%; height: 40px; background: white"></div>`;

async function start(markup: string) {
  const { host } = await render(markup);
  onTestFinished(() => scrollTo({ top: 0, behavior: 'instant' }));
  const button = host.querySelector('button')!;
  const lastBar = [...host.querySelectorAll('.bar')].at(-1)!;
  return { host, button, lastBar };
}

test('an element comes out from under two stacked headers', async () => {
  const headers = bar('position: fixed; top: 0') + bar('position: sticky; top: 40px');
  const { button, lastBar } = await start(`${headers}${space}<button>Go</button>${space}`);
  button.scrollIntoView();
  expect(isInSight(button)).toBe(false);
  bringIntoSight(button);
  expect(button.getBoundingClientRect().top).toBeGreaterThanOrEqual(lastBar.getBoundingClientRect().bottom);
  expect(isInSight(button)).toBe(true);
});

test("in a fixed pane it clears the pane's sticky footer, and the page stays", async () => {
  const { button, lastBar } = await start(`${space}
    <div style="position: fixed; top: 20px; width: 200px; height: 200px; overflow: auto">
      ${space}<button>Go</button>${space}${bar('position: sticky; bottom: 0')}
    </div>`);
  bringIntoSight(button);
  expect(button.getBoundingClientRect().bottom).toBeLessThanOrEqual(lastBar.getBoundingClientRect().top);
  expect([isInSight(button), scrollY]).toEqual([true, 0]);
});

test('a backdrop, which no scrolling escapes, moves nothing', async () => {
  const { button } = await start(`<button>Go</button>${space}<div style="position: fixed; inset: 0"></div>`);
  bringIntoSight(button);
  expect(scrollY).toBe(0);
});
