import { containEvents } from '@aurelia-a11y/focus/internal';
import { click, press, render } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';

const layer = (content: string) => `<span id="host"><span id="surface">${content}</span></span>`;

async function start(template: string, shadow = false) {
  const { host: app } = await render(template, {}, { shadow });
  const find = (selector: string) => (app.shadowRoot ?? app).querySelector<HTMLElement>(selector)!;
  const stop = containEvents(find('#surface'), find('#host'));
  onTestFinished(stop);
  return { app, find, stop };
}

function on(target: EventTarget, type: string, listener: (event: Event) => void) {
  target.addEventListener(type, listener);
  onTestFinished(() => target.removeEventListener(type, listener));
}

test.each([false, true])('the host and the page hear a layer, and its ancestors do not (shadow: %s)', async shadow => {
  const { app, find } = await start(`<div id="row">${layer('<button>Go</button>')}</div>`, shadow);
  const types = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'keydown', 'keyup'];
  const heard = { row: [] as string[], host: [] as string[], page: [] as string[] };
  const targets = new Set();
  for (const type of types) {
    on(find('#row'), type, () => heard.row.push(type));
    on(find('#host'), type, () => heard.host.push(type));
    on(document, type, event => {
      heard.page.push(type);
      targets.add(event.target).add(event.composedPath()[0]);
    });
  }
  await click(page.getByRole('button'));
  find('button').focus();
  await press('a');
  expect(heard).toEqual({ row: [], host: types, page: types });
  expect(targets).toEqual(new Set([shadow ? app : find('button'), find('button')]));
});

test('the page can cancel an event, and the host can stop one', async () => {
  const { find } = await start(layer('<input>'));
  const keys: string[] = [];
  on(find('#host'), 'keydown', event => (event as KeyboardEvent).key === 'c' && event.stopPropagation());
  on(document, 'keydown', event => {
    keys.push((event as KeyboardEvent).key);
    if ((event as KeyboardEvent).key === 'b') event.preventDefault();
  });
  find('input').focus();
  await press('a', 'b', 'c');
  expect([keys, (find('input') as HTMLInputElement).value]).toEqual([['a', 'b'], 'ac']);
});

test('a click that closes the layer is still contained, and the next one is not', async () => {
  const { find, stop } = await start(`<div id="row">${layer('<button>Go</button>')}</div>`);
  let clicks = 0;
  on(find('#row'), 'click', () => clicks++);
  on(find('button'), 'click', stop);
  await click(page.getByRole('button'));
  expect(clicks).toBe(0);
  await click(page.getByRole('button'));
  expect(clicks).toBe(1);
});

test('a link or a label around the layer does not act, and controls inside it do', async () => {
  const content = '<span>Text</span> <button>Go</button> <input type="checkbox" aria-label="Inner">';
  for (const around of ['<a href="#followed">*</a>', '<label><input type="checkbox" id="outer">*</label>']) {
    const { app, find } = await start(around.replace('*', layer(content)));
    const within = page.elementLocator(app);
    await click(within.getByText('Text', { exact: true }));
    await click(within.getByRole('button'));
    await click(within.getByRole('checkbox', { name: 'Inner', exact: true }));
    expect(location.hash).not.toBe('#followed');
    expect([...app.querySelectorAll(':checked')]).toEqual([find('[aria-label=Inner]')]);
  }
});

test('one Tab moves one stop', async () => {
  const { find } = await start(layer('<input id="first"><input id="second"><input>'));
  find('#first').focus();
  await press('Tab');
  expect(document.activeElement).toBe(find('#second'));
});
