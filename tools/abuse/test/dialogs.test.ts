import { FocusConfiguration, ILayerStack } from '@aurelia-a11y/focus';
import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IDialogService } from '@aurelia/dialog';
import { resolve } from '@aurelia/kernel';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const item = id => ({ id, disabled: false });
const flip = (target, key) => target && (target[key] = !target[key]);

let tabbedTo: EventTarget | null;
addEventListener('keyup', ({ key, target }) => key === 'Tab' && (tabbedTo = target));

/** A control of the page that the user tabbed to is the app's to replace. One that a dialog returned to is the dialog's. */
const offPage = change => (app, pick) => {
  if (document.activeElement === tabbedTo && !app.container.get(ILayerStack).topModal)
    app.host.querySelector('button').focus();
  change(app, pick);
};

/** Opens service dialogs, and counts those whose promise has not settled. */
class Opener {
  pending = 0;
  private readonly service = resolve(IDialogService);
  private readonly prompts = resolve(IPrompts);

  open(isGuarded = false) {
    const component = {
      opener: this,
      trapped: false,
      canDeactivate: () => !isGuarded || this.count(this.prompts.confirm('Discard?')),
    };
    const template = `
      <h2>Composed</h2>
      <button click.trigger="opener.open(true)">Another</button>
      <form method="dialog" a11y-focus-trap.bind="trapped"><input type="checkbox" aria-label="Trap" checked.bind="trapped"><button>Done</button></form>`;
    void this.count(this.service.open({ component: () => component, template }).whenClosed());
  }

  private async count<Result>(promise: Promise<Result>) {
    this.pending++;
    return promise.finally(() => this.pending--);
  }
}

class Compose {
  static $au = {
    type: 'custom-element',
    name: 'compose-button',
    template: '<button click.trigger="opener.open()">Compose</button>',
  };
  opener = resolve(Opener);
}

abuse('stacked dialogs, by element and by service, with traps inside', {
  register: [ModalDialogConfiguration, FocusConfiguration, Compose],
  template: `
    <div if.bind="onPage">
      <button repeat.for="item of items" disabled.bind="item.disabled" click.trigger="$parent.outer = true">Edit \${item.id}</button>
      <compose-button></compose-button>
      <section hide.bind="hidden">
        <a11y-modal-dialog open.bind="outer" title="Outer" dismiss.bind="dismiss">
          <button repeat.for="item of items" disabled.bind="item.disabled" click.trigger="$parent.inner = true">Part \${item.id}</button>
          <compose-button></compose-button>
          <div if.bind="trapped" a11y-focus-trap><button click.trigger="trapped = false">Release</button><button click.trigger="side = true">Aside</button></div>
          <a11y-modal-dialog open.bind="inner" title="Inner" alert>
            <button repeat.for="item of items" click.trigger="items.splice($index, 1)">Remove \${item.id}</button>
          </a11y-modal-dialog>
        </a11y-modal-dialog>
      </section>
      <a11y-modal-dialog open.bind="side" title="Side"><button click.trigger="outer = !outer">Toggle</button></a11y-modal-dialog>
    </div>`,
  state: () => ({
    onPage: true,
    hidden: false,
    outer: false,
    inner: false,
    side: false,
    trapped: false,
    dismiss: 'any',
    count: 3,
    items: [1, 2, 3].map(item),
  }),
  keys: ['Tab', 'Shift+Tab', 'Enter', 'Enter', 'Escape'],
  changes: {
    add: ({ state }) => state.items.push(item(++state.count)),
    remove: offPage(({ state }, pick) => state.items.splice(pick(state.items), 1)),
    reorder: offPage(({ state }) => state.items.reverse()),
    disable: offPage(({ state }, pick) => flip(state.items[pick(state.items)], 'disabled')),
    onPage: offPage(({ state }) => flip(state, 'onPage')),
    ...Object.fromEntries(
      ['outer', 'inner', 'side', 'trapped', 'hidden'].map(key => [key, ({ state }) => flip(state, key)]),
    ),
    flicker: ({ state }) => [flip(state, 'outer'), flip(state, 'outer')],
    swap: ({ state }) => [flip(state, 'outer'), flip(state, 'side')],
    lock: ({ state }) => (state.dismiss = state.dismiss === 'any' ? 'none' : 'any'),
    compose: ({ container }, pick) => container.get(Opener).open(pick({ length: 2 }) === 0),
    cancel: ({ container }, pick) => {
      const { controllers } = container.get(IDialogService);
      return controllers[pick(controllers)]?.cancel();
    },
    closeAll: ({ container }) => container.get(IDialogService).closeAll(),
    navigate: ({ container }) => container.get(ILayerStack).closeAll(),
  },
  check({ state, container }) {
    const dialogs = [...document.querySelectorAll('dialog')];
    const titles = dialogs.map(dialog => dialog.querySelector('h2')!.textContent);
    const bound = { Outer: state.outer, Inner: state.outer && state.inner, Side: state.side };
    for (const [title, isOpen] of Object.entries(bound))
      expect(titles.includes(title), `${title} is shown`).toBe(state.onPage && isOpen);
    expect(
      titles.filter(title => !(title in bound)),
      'dialogs with a pending promise',
    ).toHaveLength(container.get(Opener).pending);
    expect(dialogs.every(dialog => dialog.open)).toBe(true);

    expect(document.activeElement!.closest('dialog') ?? undefined, 'the dialog with focus').toBe(
      container.get(ILayerStack).topModal,
    );
    expect(getComputedStyle(document.body).overflowY === 'hidden', 'the page is locked').toBe(dialogs.length > 0);
    if (dialogs.length === 0) expect(document.querySelector('[inert]')).toBeNull();
  },
});
