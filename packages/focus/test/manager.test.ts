import { IFocusManager } from '@aurelia-a11y/focus';
import { IObservation } from '@aurelia/runtime';
import { press, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocus, shadowElement, start } from './support.ts';

test('focus waits for rendering, and says whether it worked', async () => {
  const { state, container } = await start(
    '<input id="name" aria-label="Name" show.bind="shown"><h1>Title</h1>',
    { shown: false },
    { shadow: true },
  );
  const manager = container.get(IFocusManager);
  expect(await manager.focus('#name')).toBe(false);
  state.shown = true;
  expect(await manager.focus('#name')).toBe(true);
  await expectFocus('Name');
  expect(await manager.focus('h1')).toBe(true);
  await expectFocus('Title');
  expect([
    await manager.focus('#none'),
    await manager.focus(null),
    await manager.focus('>>'),
    await manager.focus(7),
  ]).toEqual([false, false, false, false]);
  expect(takeWarnings()).toEqual([
    expect.stringContaining('not a CSS selector'),
    expect.stringContaining('an element or a CSS selector'),
  ]);
});

test('tabbables lists what Tab visits', async () => {
  const { host, container } = await start(
    '<button>A</button><button disabled>B</button><button hidden>C</button><x-box></x-box><a>E</a>',
    {},
    {
      register: [shadowElement('x-box', '<button>D</button>')],
    },
  );
  expect(
    container
      .get(IFocusManager)
      .tabbables(host)
      .map(element => element.textContent),
  ).toEqual(['A', 'D']);
});

test('bindings and effects follow activeElement and modality, inside a shadow root and through removal', async () => {
  const { state, container } = await start(
    '<button>A</button><button if.bind="on">B</button><output>${manager.activeElement.localName} ${manager.modality}</output>',
    { on: true, manager: null },
    { shadow: true },
  );
  const manager = (state.manager = container.get(IFocusManager));
  let seen;
  container.get(IObservation).run(() => void (seen = `${manager.activeElement?.textContent} ${manager.modality}`));
  await button('A').click();
  await expect.poll(() => seen).toBe('A pointer');
  await press('Tab');
  await expect.poll(() => seen).toBe('B keyboard');
  await expect.element(page.getByRole('status')).toHaveTextContent('button keyboard');
  state.on = false;
  await expect.element(page.getByRole('status')).toHaveTextContent('body keyboard');
});
