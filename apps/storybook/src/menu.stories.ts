import { MenuConfiguration } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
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
