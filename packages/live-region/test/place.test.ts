import { ILayerStack } from '@aurelia-a11y/focus';
import { enterFullscreen } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { advance, regions, start, written } from './support.ts';

test.for(['[role=dialog]', 'main', 'body'])('the regions leave a busy %s, and come back', async selector => {
  const { announcer, container, host } = await start('<main><div role="dialog" aria-label="Share"></div></main>');
  const element = host.querySelector('div')!;
  const layer = container.get(ILayerStack).add({ element, modal: true, dismiss() {} });
  const busy = document.querySelector(selector)!;
  onTestFinished(() => {
    layer.dispose();
    busy.removeAttribute('aria-busy');
  });

  for (const isBusy of [false, true, false]) {
    busy.setAttribute('aria-busy', `${isBusy}`);
    announcer.announce(`Busy: ${isBusy}`);
    await advance(500);
    expect(written()).toEqual([`Busy: ${isBusy}`]);
    expect([regions()[0]!.closest('[aria-busy=true]'), element.contains(regions()[0]!)]).toEqual([null, !isBusy]);
  }
});

test('in a busy native modal, which cannot be left, the region says that it is not busy itself', async () => {
  const { announcer, host } = await start('<dialog aria-label="Share" aria-busy="true"><button>In</button></dialog>');
  host.querySelector('dialog')!.showModal();
  announcer.announce('Saving');
  await advance(500);
  expect(host.querySelector('dialog [aria-busy=false]')).toHaveTextContent('Saving');
});

test('a message is written inside full screen, and outside it once that ends', async () => {
  const { announcer, host } = await start(
    '<section ref="stage"><button click.trigger="stage.requestFullscreen()">Enlarge</button></section>',
  );
  vi.useRealTimers();
  const stage = host.querySelector('section')!;
  const leave = await enterFullscreen(page.getByRole('button'));
  announcer.announce('Inside');
  await expect.poll(() => stage.textContent, { timeout: 5000 }).toContain('Inside');

  await leave();
  announcer.announce('Outside');
  await expect.poll(() => written().at(-1), { timeout: 5000 }).toBe('Outside');
  expect(stage.contains(regions()[0]!)).toBe(false);
});

test('in a steady stream, each spent message goes in its own time', async () => {
  const { announcer } = await start();
  for (const text of ['One', 'Two', 'Three']) {
    announcer.announce(text);
    await advance(1500);
  }
  expect(written()).toEqual(['Three']);
});

test('a canvas in full screen, which can hold no region, is asked to notify', async () => {
  const { announcer, host } = await start(
    '<canvas ref="stage"></canvas><button click.trigger="stage.requestFullscreen()">Enlarge</button>',
  );
  vi.useRealTimers();
  const stage = Object.assign(host.querySelector('canvas')!, { ariaNotify: vi.fn() });
  await enterFullscreen(page.getByRole('button'));
  announcer.announce('Game over', { politeness: 'assertive' });
  await expect
    .poll(() => stage.ariaNotify.mock.calls, { timeout: 5000 })
    .toEqual([['Game over', { priority: 'high' }]]);
});
