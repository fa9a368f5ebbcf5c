import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FocusConfiguration, ILayerStack, type Layer } from '@aurelia-a11y/focus';
import { layers } from '@aurelia-a11y/focus/internal';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { resolve } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';
import { abuse } from '@tools/abuse';
import { describeElement } from '@tools/test-kit';
import { expect } from 'vitest';

const template = `
  <a11y-popover open.bind="popover" lazy>
    <button au-slot="trigger" ref="popoverButton" a11y-tooltip="Narrows the list">Popover \${path}</button>
    <test-level if.bind="path.length < 4" path="\${path}p" levels.bind="levels"></test-level>
    <button click.trigger="popover = false">Apply</button>
  </a11y-popover>
  <a11y-menu open.bind="menu">
    <button au-slot="trigger" ref="menuButton">Menu \${path}</button>
    <a11y-menu-item a11y-select.trigger="menuDialog = true">Rename</a11y-menu-item>
    <a11y-menu label="More">
      <a11y-menu-item a11y-select.trigger="notify()" a11y-tooltip="Can be undone">Archive</a11y-menu-item>
      <a11y-menu-item a11y-select.trigger="ask()">Delete</a11y-menu-item>
    </a11y-menu>
    <a11y-modal-dialog open.bind="menuDialog" title="Rename \${path}"><input aria-label="Name"></a11y-modal-dialog>
  </a11y-menu>
  <a11y-combobox label="Fruit \${path}" options.bind="fruit" select-only.bind="path.length === 2" disabled.bind="locked"></a11y-combobox>
  <span a11y-focus-keeper><button click.trigger="dialog = true" disabled.bind="locked" a11y-tooltip="Opens a dialog">Dialog \${path}</button></span>
  <a11y-modal-dialog open.bind="dialog" title="Edit \${path}">
    <test-level if.bind="path.length < 4" path="\${path}d" levels.bind="levels"></test-level>
  </a11y-modal-dialog>`;

/** One of every layer. Its popover and its dialog each hold another level, so that any layer may open from within any other. */
class Level {
  path = '';
  levels: Level[] = [];
  fruit = ['Apple', 'Banana'];
  popover = false;
  menu = false;
  menuDialog = false;
  dialog = false;
  locked = false;
  popoverButton!: HTMLElement;
  menuButton!: HTMLElement;
  private readonly toasts = resolve(IToasts);
  private readonly prompts = resolve(IPrompts);

  attached() {
    this.levels.push(this);
  }

  detaching() {
    this.levels.splice(this.levels.indexOf(this), 1);
  }

  notify() {
    return this.toasts.show({ message: 'Archived', action: { label: 'Undo', run: () => (this.dialog = true) } });
  }

  ask() {
    void this.prompts.confirm({ title: 'Delete it?', message: 'This is for good.' });
  }
}
CustomElement.define({ name: 'test-level', template, bindables: ['path', 'levels'] }, Level);

const isOnTop = (element: Element) => element.matches(':popover-open') && element.checkVisibility();
const isReachable = (element: Element) => element.checkVisibility() && !element.closest('[inert]');

type State = ReturnType<typeof state>;
type Pick = (list: { length: number }) => number;

function state() {
  return {
    onPage: true,
    levels: [] as Level[],
    toasts: [] as { dismiss(): void }[],
    beforeEscape: undefined as Layer[] | undefined,
    noteKey(event: KeyboardEvent) {
      if (event.key === 'Escape') this.beforeEscape = [...layers];
    },
  };
}

/** The level that the user is in, so that the layers pile up. */
const innermost = ({ levels }: State) => levels.findLast(level => isReachable(level.popoverButton));

const open =
  (flag: 'popover' | 'menu' | 'dialog') =>
  ({ state }: { state: State }) =>
    Object.assign(innermost(state) ?? {}, { [flag]: true });

const flip =
  (flag: 'popover' | 'menu' | 'menuDialog' | 'dialog' | 'locked') =>
  ({ state }: { state: State }, pick: Pick) => {
    const level = state.levels[pick(state.levels)];
    if (level) level[flag] = !level[flag];
  };

// An F6 that no toast claims would take focus to the browser's toolbar, from where Firefox's driver cannot bring it back.
const keepInPage = (event: Event) => event.preventDefault();
addEventListener('keydown', ({ key }) => key === 'F6' && addEventListener('keydown', keepInPage, { once: true }), true);

abuse('dialogs, popovers, menus, lists, tooltips and toasts within each other', {
  register: [
    FocusConfiguration,
    ModalDialogConfiguration,
    PopoverConfiguration,
    MenuConfiguration,
    ComboboxConfiguration,
    ToastConfiguration,
    TooltipConfiguration.customize({ delay: 0 }),
    Level,
  ],
  template: `<div keydown.capture="noteKey($event)"><test-level if.bind="onPage" path="1" levels.bind="levels"></test-level></div>`,
  state,
  keys: ['Tab', 'Tab', 'Shift+Tab', 'Escape', 'Escape', 'Enter', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowRight', 'F6'],
  hovers: 'button, [role=menuitem]',
  changes: {
    'open a popover': open('popover'),
    'open a menu': open('menu'),
    'open a dialog': open('dialog'),
    'flip a popover': flip('popover'),
    'flip a menu': flip('menu'),
    'flip a dialog': flip('dialog'),
    "flip a menu's dialog": flip('menuDialog'),
    lock: flip('locked'),
    ask: ({ state }) => innermost(state)?.ask(),
    toast: ({ state }) => state.levels[0] && state.toasts.push(state.levels[0].notify()),
    'dismiss a toast': ({ state }) => state.toasts.shift()?.dismiss(),
    navigate({ state, container, host }, pick) {
      if (pick({ length: 2 })) return container.get(ILayerStack).closeAll();
      // Focus on the page itself is the router's to move. Focus within a layer is the layer's.
      if (!document.activeElement!.closest('[popover]')) host.querySelector('button')!.focus();
      state.onPage = !state.onPage;
    },
  },
  runs: 6,
  length: 26,
  check({ state }) {
    const names = (elements: Element[]) => elements.map(describeElement).sort();
    const stack = layers.map(layer => layer.element);
    const shown = [
      ...document.querySelectorAll('dialog, [role=dialog], [role=menu], [role=tooltip], .a11y-combobox-popup'),
    ].filter(isOnTop);
    // The toasts are a layer only while they have focus.
    const toasts = document.activeElement!.closest('.a11y-toasts');
    expect(names(stack), 'the stack holds just what is shown').toEqual(names(toasts ? [...shown, toasts] : shown));

    for (const { path, popover, menu, dialog, menuDialog, popoverButton, menuButton } of state.levels) {
      for (const [button, isOpen] of [
        [popoverButton, popover],
        [menuButton, menu],
      ] as const) {
        // One whose button is out of reach waits for it to come back.
        if (!isOpen || isReachable(button))
          expect(button.ariaExpanded, `aria-expanded of ${button.textContent}`).toBe(`${isOpen}`);
      }
      const titles = shown.map(element => element.querySelector(':scope > h2')?.textContent);
      expect(
        [`Edit ${path}`, `Rename ${path}`].map(title => titles.includes(title)),
        `the dialogs of ${path}`,
      ).toEqual([dialog, menuDialog]);
    }

    const focused = document.activeElement!;
    const modal = layers.findLast(layer => layer.modal)?.element;
    // The toasts come last in the document, so Tab rightly leaves the page from their last button.
    if (toasts && !modal) [...toasts.querySelectorAll('button')].at(-1)!.dataset.edge = 'end';
    if (modal && !toasts) expect(modal.contains(focused), `${describeElement(focused)} is in the top modal`).toBe(true);
    expect(
      stack
        .slice(stack.indexOf(modal!) + 1)
        .filter(element => modal && !isReachable(element))
        .map(describeElement),
      'inert layers above the modal',
    ).toEqual([]);
    for (const control of document.querySelectorAll('[role=combobox][aria-expanded=true]'))
      expect(control, 'the owner of an open list').toHaveFocus();

    if (state.beforeEscape) {
      const closed = state.beforeEscape.filter(layer => !layers.includes(layer)).map(layer => layer.element);
      // A popup that waited behind the closed modal now opens and takes focus, which rightly closes others.
      const hasNewcomer = layers.some(
        layer => !state.beforeEscape!.includes(layer) && !layer.element.matches('[role=tooltip]'),
      );
      expect(names(hasNewcomer ? closed.slice(-1) : closed), 'what Escape closed').toEqual(
        names(state.beforeEscape.slice(-1).map(layer => layer.element)),
      );
      state.beforeEscape = undefined;
    }
  },
});
