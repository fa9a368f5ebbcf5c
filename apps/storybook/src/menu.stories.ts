import {
  ContextMenuConfiguration,
  type ContextMenuOpening,
  MenubarConfiguration,
  MenuConfiguration,
} from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { TableConfiguration } from '@aurelia-a11y/table';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { opensPopup } from './support/play-popup.ts';
import { type Meta, type StoryDefinition, storiesWith } from './support/story.ts';

export default {
  id: 'menu',
  title: 'Layers/Menu',
  args: { placement: 'bottom-start' },
  argTypes: { placement: { control: 'select', options: ['bottom-start', 'bottom-end', 'top-start', 'end-start'] } },
} satisfies Meta;

const story = storiesWith(MenuConfiguration, ModalDialogConfiguration);

const basic: StoryDefinition = {
  args: { locked: true },
  template: `
    <div class="row">
      <a11y-menu placement.bind="placement">
        <button au-slot="trigger">Actions</button>
        <a11y-menu-item a11y-select.trigger="done = 'Replying'">Reply</a11y-menu-item>
        <a11y-menu-item disabled.bind="locked" a11y-select.trigger="done = 'Merged'">Merge</a11y-menu-item>
        <a11y-menu label="Move to">
          <a11y-menu-item repeat.for="team of ['Billing', 'Shipping', 'Returns']" a11y-select.trigger="done = 'Moved to ' + team">\${team}</a11y-menu-item>
        </a11y-menu>
        <a11y-menu-separator></a11y-menu-separator>
        <a11y-menu-item data-variant="danger" a11y-select.trigger="done = 'Deleted'">Delete</a11y-menu-item>
      </a11y-menu>
      <button click.trigger="done = 'Closed'">Close ticket</button>
      <span class="muted">\${done}</span>
    </div>`,
};

const options: StoryDefinition = {
  component: class {
    showsClosed = true;
    isCompact = false;
    order = 'Newest';
  },
  template: `
    <a11y-menu placement.bind="placement">
      <button au-slot="trigger">View</button>
      <a11y-menu-item type="checkbox" checked.bind="showsClosed" keep-open>Closed tickets</a11y-menu-item>
      <a11y-menu-item type="checkbox" checked.bind="isCompact" keep-open>Compact rows</a11y-menu-item>
      <a11y-menu-separator></a11y-menu-separator>
      <a11y-menu-group label="Sort by">
        <a11y-menu-item repeat.for="key of ['Newest', 'Priority', 'Customer']" type="radio"
          checked.to-view="order === key" a11y-select.trigger="order = key">\${key}</a11y-menu-item>
      </a11y-menu-group>
    </a11y-menu>`,
};

/** Commands, a disabled item and a submenu. */
export const Basic = story(basic);

/** Checkbox items, and radio items in a group. */
export const Options = story(options);

/** A submenu opens beside its item, or under it where there is no room. */
export const OpenSubmenu = story({ ...basic, tags: ['!dev'], play: opensPopup('Actions', 'Move to') });

/** Labels line up beside the marks. */
export const OpenOptions = story({ ...options, tags: ['!dev'], play: opensPopup('View') });

/** A menu in each row, with a dialog declared inside it. Focus goes back to the row's button, or to the next row's. */
export const Rows = story({
  component: class {
    tickets = [{ title: 'Parcel arrived damaged' }, { title: 'Refund is late' }, { title: 'Cannot sign in' }];
  },
  args: { placement: 'bottom-end' },
  template: `
    <ul class="list">
      <li class="row spread" repeat.for="ticket of tickets">
        \${ticket.title}
        <a11y-menu lazy placement.bind="placement">
          <button au-slot="trigger" aria-label="Actions for \${ticket.title}">Actions</button>
          <a11y-menu-item a11y-select.trigger="ticket.renaming = true">Rename</a11y-menu-item>
          <a11y-menu-item data-variant="danger" a11y-select.trigger="tickets.splice($index, 1)">Delete</a11y-menu-item>
          <a11y-modal-dialog open.bind="ticket.renaming" title="Rename ticket">
            <form method="dialog" class="stack">
              <label class="field">Title <input value.bind="ticket.title"></label>
              <button data-variant="primary">Done</button>
            </form>
          </a11y-modal-dialog>
        </a11y-menu>
      </li>
    </ul>`,
});

/** Submenus open to the left, with the Left arrow. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar">
      <a11y-menu placement.bind="placement">
        <button au-slot="trigger">إجراءات</button>
        <a11y-menu-item type="checkbox" checked>متابعة</a11y-menu-item>
        <a11y-menu label="نقل إلى">
          <a11y-menu-item>الفواتير</a11y-menu-item>
          <a11y-menu-item>الشحن</a11y-menu-item>
        </a11y-menu>
      </a11y-menu>
    </div>`,
  play: opensPopup('إجراءات', 'نقل إلى'),
});

const menubar: StoryDefinition = {
  register: [MenubarConfiguration],
  component: class {
    done = '';
    wraps = true;
    zoom = '100%';
  },
  template: `
    <div class="stack">
      <a11y-menubar label="Editor">
        <a11y-menu label="File">
          <a11y-menu-item a11y-select.trigger="done = 'Created a draft'">New draft</a11y-menu-item>
          <a11y-menu label="Open recent">
            <a11y-menu-item repeat.for="name of ['Returns policy', 'Price list']" a11y-select.trigger="done = 'Opened ' + name">\${name}</a11y-menu-item>
          </a11y-menu>
          <a11y-menu-separator></a11y-menu-separator>
          <a11y-menu-item a11y-select.trigger="done = 'Printed'">Print</a11y-menu-item>
        </a11y-menu>
        <a11y-menu label="Edit">
          <a11y-menu-item a11y-select.trigger="done = 'Undone'">Undo</a11y-menu-item>
          <a11y-menu-item disabled>Redo</a11y-menu-item>
        </a11y-menu>
        <a11y-menu label="View">
          <a11y-menu-item type="checkbox" checked.bind="wraps">Wrap lines</a11y-menu-item>
          <a11y-menu-group label="Zoom">
            <a11y-menu-item repeat.for="size of ['100%', '150%']" type="radio" keep-open
              checked.to-view="zoom === size" a11y-select.trigger="zoom = size">\${size}</a11y-menu-item>
          </a11y-menu-group>
        </a11y-menu>
        <a11y-menu-item a11y-select.trigger="done = 'Asked for help'">Help</a11y-menu-item>
      </a11y-menubar>
      <p class="muted" role="status">\${done}</p>
    </div>`,
};

/** Three menus and a plain item, in one Tab stop. */
export const Menubar = story(menubar);

/** While one menu is open, the mouse and the sideways arrows open its neighbours. */
export const OpenMenubar = story({ ...menubar, tags: ['!dev'], play: opensPopup('File', 'Open recent') });

/** The bar runs from the right, and the sideways arrows swap. */
export const MenubarRightToLeft = story({
  register: [MenubarConfiguration],
  template: `
    <a11y-menubar dir="rtl" lang="ar" label="المحرر">
      <a11y-menu label="ملف">
        <a11y-menu-item>جديد</a11y-menu-item>
        <a11y-menu-item>طباعة</a11y-menu-item>
      </a11y-menu>
      <a11y-menu label="تحرير">
        <a11y-menu-item>تراجع</a11y-menu-item>
      </a11y-menu>
    </a11y-menubar>`,
  play: opensPopup('ملف'),
});

const contextMenu: StoryDefinition = {
  register: [ContextMenuConfiguration],
  template: `
    <div class="stack">
      <p class="muted">Right-click a file, hold a finger on it, or press Shift+F10.</p>
      <div id="files" class="row">
        <button repeat.for="name of ['Invoice', 'Receipt']" click.trigger="done = 'Opened ' + name">\${name}</button>
      </div>
      <a11y-context-menu label="File" for="#files button" a11y-open.trigger="file = $event.detail.target.textContent">
        <a11y-menu-item a11y-select.trigger="done = 'Downloaded ' + file">Download</a11y-menu-item>
        <a11y-menu label="Share">
          <a11y-menu-item repeat.for="way of ['Mail', 'Chat']" a11y-select.trigger="done = 'Shared ' + file">\${way}</a11y-menu-item>
        </a11y-menu>
        <a11y-menu-separator></a11y-menu-separator>
        <a11y-menu-item a11y-select.trigger="done = 'Archived ' + file">Archive</a11y-menu-item>
      </a11y-context-menu>
      <p class="muted" role="status">\${done}</p>
    </div>`,
};

/** One menu serves every element that `for` matches. */
export const ContextMenu = story(contextMenu);

/** By keyboard it opens under the focused element. */
export const OpenContextMenu = story({
  ...contextMenu,
  tags: ['!dev'],
  async play({ userEvent }) {
    const file = await screen.findByRole('button', { name: 'Invoice' }, patience);
    file.focus();
    await userEvent.keyboard('{Shift>}{F10}{/Shift}');
    await waitFor(() => expect(screen.getByRole('menuitem', { name: 'Download' })).toHaveFocus(), patience);
  },
});

/** `a11y-open` tells the row, and is vetoed on the header. When the row is deleted, focus goes to the next. */
export const ContextMenuOnATable = story({
  register: [ContextMenuConfiguration, TableConfiguration],
  component: class {
    tickets = [
      { id: 'T-1', title: 'Parcel arrived damaged' },
      { id: 'T-2', title: 'Refund is late' },
      { id: 'T-3', title: 'Cannot sign in' },
    ];
    ticketId?: string;

    noteRow(event: CustomEvent<ContextMenuOpening>): void {
      this.ticketId = event.detail.target.closest('tr')?.querySelector<HTMLElement>('[data-id]')?.dataset.id;
      if (!this.ticketId) event.preventDefault();
    }

    remove(): void {
      this.tickets = this.tickets.filter(ticket => ticket.id !== this.ticketId);
    }
  },
  template: `
    <a11y-table id="tickets" label="Tickets" rows.bind="tickets" grid>
      <a11y-column header="Number" row-header><span data-id.bind="$row.id">\${$row.id}</span></a11y-column>
      <a11y-column field="title" header="Title"></a11y-column>
    </a11y-table>
    <a11y-context-menu label="Ticket" for="#tickets" a11y-open.trigger="noteRow($event)">
      <a11y-menu-item data-variant="danger" a11y-select.trigger="remove()">Delete \${ticketId}</a11y-menu-item>
    </a11y-context-menu>`,
});
