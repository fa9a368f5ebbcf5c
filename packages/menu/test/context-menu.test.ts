import { ContextMenuConfiguration, type ContextMenuOpening } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { TableConfiguration } from '@aurelia-a11y/table';
import { click, engine, type Point, press, render, settled, skipIn, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cdp, type Locator, page } from 'vitest/browser';
import { button, expectOpenMenus, item, items } from './support.ts';

const options = { register: [ContextMenuConfiguration] };
const list = page.getByRole('menu', { name: 'File' });
const text = (content: string): Locator => page.getByText(content, { exact: true });
const cell = (name: string): Locator => page.getByRole('gridcell', { name, exact: true });

async function rightClick(target: Locator | Point): Promise<void> {
  if (engine !== 'webkit') return click(target, { button: 'right' });
  // WebKit's driver never releases the right button, which would spoil every later press. So only its events are sent.
  const { x, y } = 'query' in target ? (await target.findElement()).getBoundingClientRect() : target;
  const init = { button: 2, clientX: x + 1, clientY: y + 1, bubbles: true, cancelable: true };
  const element = document.elementFromPoint(init.clientX, init.clientY)!;
  for (const type of ['pointerdown', 'contextmenu', 'pointerup']) element.dispatchEvent(new PointerEvent(type, init));
}

function contextMenu(content = items('Copy', 'Paste'), target = 'for="#files"'): string {
  return `<a11y-context-menu label="File" ${target} a11y-open.trigger="onOpen($event)">${content}</a11y-context-menu>`;
}

const files = `
  <div id="files" style="margin:40px">
    <p><button click.trigger="clicks = clicks + 1">Notes</button></p><p><input aria-label="Name"></p><p><span>Plain</span></p>
  </div>
  <button>After</button>`;

async function start(template = files + contextMenu(), more: object = {}, register: unknown[] = []) {
  const targets: string[] = [];
  const app = {
    chosen: '',
    clicks: 0,
    vetoes: false,
    isShown: false,
    onOpen(event: CustomEvent<ContextMenuOpening>) {
      targets.push(event.detail.target.textContent);
      if (this.vetoes) event.preventDefault();
    },
  };
  const { state } = await render(template, { ...app, ...more }, { register: [...options.register, ...register] });
  return { state, targets };
}

/** Says whether the browser would go on to its default action. */
function send(target: Locator, type: string, init: PointerEventInit = {}): boolean {
  const reach = { bubbles: true, cancelable: true, composed: true };
  return target.element().dispatchEvent(new PointerEvent(type, { ...reach, ...init }));
}

function distance(a: DOMRect, b: DOMRect): number {
  return Math.max(0, a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);
}

async function expectMenuNear(box: DOMRect): Promise<void> {
  await expect.poll(() => distance(list.element().getBoundingClientRect(), box)).toBeLessThanOrEqual(8);
}

function stopClock(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

async function startGrid(remove: (action: () => void) => void = action => action()) {
  const rows = ['Ann', 'Bob', 'Cy'].map(name => ({ id: name, city: `${name}ville`, team: `${name}'s` }));
  const { state } = await render(
    `<a11y-table id="files" label="People" grid rows.bind="rows">
      <a11y-column field="id" header="Name"></a11y-column>
      <a11y-column field="city" header="City"></a11y-column>
      <a11y-column field="team" header="Team"></a11y-column>
    </a11y-table>
    ${contextMenu('<a11y-menu-item a11y-select.trigger="remove()">Delete ${name}</a11y-menu-item>')}`,
    {
      rows,
      name: '',
      onOpen({ detail }: CustomEvent<ContextMenuOpening>) {
        this.name = detail.target.closest('tr')!.cells[0]!.textContent;
      },
      remove() {
        remove(() => (this.rows = this.rows.filter(row => row.id !== this.name)));
      },
    },
    { register: [ContextMenuConfiguration, TableConfiguration] },
  );
  return state;
}

test('by keyboard it opens beside the cell in the middle of a grid, and Escape goes back to that cell', async () => {
  await startGrid();
  await press('Tab', 'ArrowDown', 'ArrowRight', 'Shift+F10');
  await expect.element(item('Delete Bob')).toHaveFocus();
  await expectMenuNear(cell('Bobville').element().getBoundingClientRect());
  await press('Escape');
  await expect.element(cell('Bobville')).toHaveFocus();
  await expectOpenMenus(0);
});

test.for([
  ['at once', undefined],
  ['later', (action: () => void) => void setTimeout(action, 30)],
] as const)('when the item deletes the row %s, focus goes to the same column of the next', async ([, remove]) => {
  await startGrid(remove);
  await rightClick(cell('Bobville'));
  await click(item('Delete Bob'));
  await expect.element(cell('Cyville')).toHaveFocus();
  await press('Shift+F10');
  await expect.element(item('Delete Cy')).toHaveFocus();
  await press('Enter');
  await expect.element(cell('Annville')).toHaveFocus();
});

test('it closes when its row goes from under it, and focus stays in the grid', async () => {
  const state = await startGrid();
  await rightClick(cell('Bobville'));
  await expect.element(item('Delete Bob')).toHaveFocus();
  state.rows.splice(1, 1);
  await expectOpenMenus(0);
  await expect.element(cell('Cyville')).toHaveFocus();
});

test('in a plain list, focus goes to the next control when the row is deleted', async () => {
  await start(
    `<ul id="files"><li repeat.for="name of names"><span>\${name}</span> <button>Open \${name}</button></li></ul>
    ${contextMenu('<a11y-menu-item a11y-select.trigger="names.shift()">Delete</a11y-menu-item>')}`,
    { names: ['Ann', 'Bob'] },
  );
  await rightClick(text('Ann'));
  await click(item('Delete'));
  await expect.element(button('Open Bob')).toHaveFocus();
});

test('a right click opens it at the pointer, a second moves it, and a click in the target closes it', async () => {
  const { state, targets } = await start(`<div id="files" style="height:100vh">Area</div>${contextMenu()}`);
  for (const point of [
    { x: 60, y: 60 },
    { x: innerWidth - 40, y: innerHeight - 30 },
  ]) {
    await rightClick(point);
    await expectMenuNear(new DOMRect(point.x, point.y));
    await expect.element(item('Copy')).toHaveFocus();
    await expect.element(list).toBeInViewport({ ratio: 1 });
  }
  await click({ x: 60, y: 60 });
  await expectOpenMenus(0);
  await expect.element(text('Area')).toHaveFocus();
  expect([targets, state.chosen]).toEqual([['Area', 'Area'], '']);
});

test('the Menu key opens it once, submenus work, and Tab goes on from the target', async () => {
  const { targets } = await start(files + contextMenu(`<a11y-menu label="Share">${items('Mail')}</a11y-menu>`));
  await press('Tab');
  // The drivers lack this key. Windows follows it with a contextmenu event on whatever has focus by then.
  const init = { key: 'ContextMenu', bubbles: true, cancelable: true };
  document.activeElement!.dispatchEvent(new KeyboardEvent('keydown', init));
  await expect.element(item('Share')).toHaveFocus();
  expect(send(item('Share'), 'contextmenu')).toBe(false);
  await expect.element(button('Notes')).toHaveAttribute('data-context-menu-open');

  await press('ArrowRight');
  await expect.element(item('Mail')).toHaveFocus();
  await press('Tab');
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  await expectOpenMenus(0);
  await expect.element(button('Notes')).not.toHaveAttribute('data-context-menu-open');
  expect(targets).toEqual(['Notes']);
});

test("the browser's menu is left to a veto, a text field and whatever is outside the target", async () => {
  const { state, targets } = await start();
  expect(send(page.getByRole('textbox'), 'contextmenu')).toBe(true);
  expect(send(button('After'), 'contextmenu')).toBe(true);
  state.vetoes = true;
  const key = new KeyboardEvent('keydown', { key: 'F10', shiftKey: true, bubbles: true, cancelable: true });
  expect(button('Notes').element().dispatchEvent(key)).toBe(true);
  expect(send(button('Notes'), 'contextmenu')).toBe(true);
  await settled();
  expect([list.query(), targets]).toEqual([null, ['Notes']]);
});

test("it closes when the browser's menu opens elsewhere", async () => {
  await start();
  await press('Tab', 'Shift+F10');
  await expect.element(item('Copy')).toHaveFocus();
  send(button('After'), 'contextmenu');
  await expectOpenMenus(0);
  await expect.element(button('Notes')).toHaveFocus();
});

test('it follows its row as the page scrolls, and closes without scrolling back once that is out of sight', async () => {
  await start(`<div id="files" style="padding:200px 0 300vh"><button>Notes</button></div>${contextMenu()}`);
  onTestFinished(() => scrollTo(0, 0));
  await rightClick(button('Notes'));
  await expect.element(item('Copy')).toHaveFocus();
  scrollTo(0, 120);
  await expectMenuNear(button('Notes').element().getBoundingClientRect());
  await expect.element(button('Notes')).toBeInViewport();
  scrollTo(0, 600);
  await expectOpenMenus(0);
  await expect.element(button('Notes')).toHaveFocus();
  expect(scrollY).toBe(600);
});

test('two fingers that rest open nothing', async () => {
  const { targets } = await start();
  stopClock();
  send(text('Plain'), 'pointerdown', { pointerType: 'touch', pointerId: 2, isPrimary: true });
  send(text('Plain'), 'pointerdown', { pointerType: 'touch', pointerId: 3 });
  vi.advanceTimersByTime(5000);
  expect(targets).toEqual([]);
});

test("a screen reader's command opens it at the element, each time", async () => {
  await start();
  for (const round of [1, 2]) {
    expect(send(text('Plain'), 'contextmenu'), `round ${round}`).toBe(false);
    await expectMenuNear(text('Plain').element().getBoundingClientRect());
    (item('Copy').element() as HTMLElement).click();
    await expectOpenMenus(0);
  }
});

test("by keyboard, the target is a list's active item, and a tall element does not push it out of sight", async () => {
  const { targets } = await start(`
    <div id="files">
      <div role="listbox" aria-label="Files" tabindex="0" aria-activedescendant="b"><div role="option" id="a">A</div><div role="option" id="b">B</div></div>
      <div tabindex="0" style="height:200vh">Tall</div>
    </div>${contextMenu()}`);
  await press('Tab', 'Shift+F10');
  await expect.element(item('Copy')).toHaveFocus();
  await press('Tab', 'Shift+F10');
  await expect.element(item('Paste')).toBeInViewport({ ratio: 0.9 });
  expect(targets).toEqual(['B', 'Tall']);
});

test('a long press opens it and clicks nothing, and a tap or a scroll does not open it', async () => {
  const { state, targets } = await start();
  // Only Chromium's driver has touch. These are the events that a finger sends.
  const touch = (type: string) => send(button('Notes'), type, { pointerType: 'touch' });
  stopClock();
  for (const type of ['pointerdown', 'pointerup', 'click', 'pointerdown', 'pointercancel']) touch(type);
  vi.advanceTimersByTime(5000);
  expect([targets, state.clicks]).toEqual([[], 1]);

  touch('pointerdown');
  vi.advanceTimersByTime(500);
  await settled();
  expect(touch('contextmenu')).toBe(false);
  for (const type of ['pointerup', 'click']) touch(type);
  await settled();
  expect(item('Copy').element()).toHaveFocus();
  expect([targets, state.clicks]).toEqual([['Notes'], 1]);
});

test('a real long press opens it, and it stays when the finger lifts', async context => {
  skipIn(context, ['firefox', 'webkit'], 'the driver has no touch');
  const { state, targets } = await start();
  const frame = frameElement!.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { x, y } = button('Notes').element().getBoundingClientRect();
  const touchPoints = [{ x: frame.x + (x + 10) * scale, y: frame.y + (y + 10) * scale }];
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await expect.element(list).toBeVisible();
  await cdp().send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await click(item('Paste'));
  expect([targets, state.clicks, state.chosen]).toEqual([['Notes'], 0, 'Paste']);
});

test('a selector serves every match, also those that come later, and the innermost target wins', async () => {
  const { state, targets } = await start(`
    <div id="page"><div if.bind="isShown"><p class="file">One</p><p class="file">Two</p></div></div>
    <a11y-context-menu label="Page" for="#page">${items('Reload')}</a11y-context-menu>
    ${contextMenu(undefined, 'for=".file"')}`);
  state.isShown = true;
  await rightClick(text('Two'));
  await expect.element(item('Copy')).toHaveFocus();
  await expectOpenMenus(1);
  await press('Escape');

  stopClock();
  send(text('One'), 'pointerdown', { pointerType: 'touch' });
  vi.advanceTimersByTime(500);
  await settled();
  send(text('One'), 'pointercancel');
  expect(item('Copy').element()).toHaveFocus();
  expect([page.getByRole('menu').elements().length, targets]).toEqual([1, ['Two', 'One']]);
});

test('inside a dialog it opens, and Escape closes it alone; a dialog in its target is not served', async () => {
  const { targets } = await start(
    `<div id="page">
      <a11y-modal-dialog open title="Files">${files}${contextMenu()}</a11y-modal-dialog>
    </div>${contextMenu(undefined, 'for="#page"')}`,
    {},
    [ModalDialogConfiguration],
  );
  await rightClick(button('Notes'));
  await expect.element(item('Copy')).toHaveFocus();
  await press('Escape');
  await expect.element(button('Notes')).toHaveFocus();
  expect(send(button('After'), 'contextmenu')).toBe(true);
  expect(targets).toEqual(['Notes']);
});

test.for([
  ['ours', 'isShown = true', '<a11y-modal-dialog open.bind="isShown" title="Rename">…</a11y-modal-dialog>'],
  ['a native one', 'native.showModal()', '<dialog ref="native" aria-label="Rename"><button>Done</button></dialog>'],
])('a dialog declared inside it gives focus back to the target: %s', async ([, action, dialog]) => {
  const content = `<a11y-menu-item a11y-select.trigger="${action}">Rename</a11y-menu-item>${dialog}`;
  await start(files + contextMenu(content), {}, [ModalDialogConfiguration]);
  await press('Tab', 'Shift+F10');
  await click(item('Rename'));
  await expect.poll(() => page.getByRole('dialog').element().contains(document.activeElement)).toBe(true);
  await press('Escape');
  await expect.element(button('Notes')).toHaveFocus();
  await expectOpenMenus(0);
});

test.for([
  ['<a11y-context-menu for="#files"></a11y-context-menu>', 'Give it a label'],
  [contextMenu('', ''), 'has no target'],
  [contextMenu('', 'for="#flies"'), 'matches nothing'],
  [contextMenu('', 'for="##"'), 'not a CSS selector'],
  [`<div hidden>${contextMenu()}</div>`, 'Put it beside its target'],
])('a mistake gets one warning: %s', async ([markup, advice]) => {
  await start(files + markup!);
  send(text('Plain'), 'contextmenu');
  send(text('Plain'), 'contextmenu');
  expect(takeWarnings()).toEqual([expect.stringContaining(advice!)]);
});

test('focus is not lost when a choice removes the target together with the menu', async () => {
  await render(
    `<div if.bind="isThere">
      <div class="files"><button>Notes</button></div>
      <a11y-context-menu label="File" for=".files">
        <a11y-menu-item a11y-select.trigger="isThere = false">Delete</a11y-menu-item>
      </a11y-context-menu>
    </div>
    <button>After</button>`,
    { isThere: true },
    { register: [ContextMenuConfiguration] },
  );
  await press('Tab', 'Shift+F10');
  await expect.element(page.getByRole('menuitem', { name: 'Delete' })).toHaveFocus();
  await press('Enter');
  await expect.element(page.getByRole('button', { name: 'After' })).toHaveFocus();
});
