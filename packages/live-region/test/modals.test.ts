import { ILayerStack } from '@aurelia-a11y/focus';
import { describe, expect, test } from 'vitest';
import { advance, regions, start, written } from './support.ts';

describe.each([
  ['light DOM', false],
  ['a shadow root', true],
])('a native modal in %s', (_, shadow) => {
  async function startWithDialog() {
    const app = await start(
      '<button>Open</button><dialog aria-label="Share"><button>Inside</button></dialog>',
      {},
      { shadow },
    );
    const root = app.host.shadowRoot ?? app.host;
    root.querySelector('button')!.focus();
    return { ...app, dialog: root.querySelector('dialog')! };
  }

  test('holds the message, which is gone when it reopens', async () => {
    const { announcer, dialog, heard } = await startWithDialog();
    dialog.showModal();
    announcer.announce('Invited');
    await advance(500);
    expect(dialog.textContent).toContain('Invited');

    dialog.close();
    await advance(0);
    dialog.showModal();
    await advance(500);
    expect([written(), heard]).toEqual([[], ['Invited']]);
  });

  test('loses no message from the tick in which it opens, closes or is removed', async () => {
    const { announcer, dialog } = await startWithDialog();
    for (const change of ['showModal', 'close', 'showModal', 'remove'] as const) {
      announcer.announce(change);
      dialog[change]();
      await advance(500);
      expect(written()).toEqual([change]);
      expect(dialog.contains(regions()[0]!)).toBe(change === 'showModal');
    }
  });

  test('has a message written again that it took away at once, and reported once', async () => {
    const { announcer, dialog, heard } = await startWithDialog();
    dialog.showModal();
    announcer.subscribe(() => dialog.close());
    announcer.announce('Saved');
    await advance(1000);
    expect([written(), heard]).toEqual([['Saved'], ['Saved']]);
  });
});

test('the regions follow a modal layer, and are marked never to be made inert', async () => {
  const { announcer, container, host } = await start('<div role="dialog" aria-label="Share"></div>');
  const element = host.querySelector('div')!;
  announcer.announce('Before');
  await advance(500);

  const layer = container.get(ILayerStack).add({ element, modal: true, dismiss() {} });
  announcer.announce('Inside');
  await advance(500);
  expect(element.querySelector('[data-a11y-never-inert]')).toHaveTextContent('Inside');

  layer.dispose();
  announcer.announce('After');
  await advance(500);
  expect(element).toBeEmptyDOMElement();
  expect(written()).toEqual(['After']);
});
