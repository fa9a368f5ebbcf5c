import { MenubarConfiguration } from '@aurelia-a11y/menu';
import { click, hover, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectOpenMenus, item, items } from './support.ts';

const options = { register: [MenubarConfiguration] };

function start(extra = '') {
  return render(
    `<button>Before</button>
    <a11y-menubar label="Editor" style="display:flex;gap:8px">
      <a11y-menu if.bind="hasFile" a11y-change.trigger="onChange($event)">
        <button au-slot="trigger">File</button>
        ${items('New')}<a11y-menu label="Recent">${items('Notes')}</a11y-menu>
      </a11y-menu>
      <a11y-menu label="Edit" lazy>${items('Undo', 'Redo')}</a11y-menu>
      <a11y-menu>
        <button au-slot="trigger">View</button>
        <a11y-menu label="Zoom"><a11y-menu-item type="radio" keep-open>Large</a11y-menu-item></a11y-menu>
      </a11y-menu>
      ${extra}
    </a11y-menubar>
    <button>After</button>`,
    {
      chosen: '',
      hasFile: true,
      staysOpen: false,
      onChange(event: Event) {
        if (this.staysOpen) event.preventDefault();
      },
    },
    options,
  );
}

/** Presses each key, and expects focus on the item named after it. */
async function walk(...steps: [key: string, name: string][]): Promise<void> {
  for (const [key, name] of steps) {
    await press(key);
    await expect.element(item(name)).toHaveFocus();
  }
}

test('it is one named Tab stop, with arrows, Home, End and letters along it', async () => {
  await start();
  await expect.element(page.getByRole('menubar', { name: 'Editor' })).toBeVisible();
  await press('Tab');
  await walk(['Tab', 'File'], ['ArrowLeft', 'View'], ['Home', 'File'], ['End', 'View'], ['e', 'Edit']);
  await expectOpenMenus(0);
  await press('Tab');
  await expect.element(button('After')).toHaveFocus();
  await walk(['Shift+Tab', 'Edit']);
});

test('Enter, Space, Down and Up open a menu, and choosing goes back to the bar', async () => {
  const { state } = await start();
  await press('Tab', 'Tab');
  await walk(['Space', 'New'], ['Escape', 'File'], ['Enter', 'New'], ['Escape', 'File'], ['ArrowRight', 'Edit']);
  await walk(['Space', 'Undo'], ['Escape', 'Edit'], ['ArrowDown', 'Undo'], ['Escape', 'Edit'], ['ArrowUp', 'Redo']);
  await walk(['Enter', 'Edit']);
  await expectOpenMenus(0);
  expect(state.chosen).toBe('Redo');
});

test('sideways arrows go into and out of submenus, and else to the next menu; Tab leaves the bar', async () => {
  await start();
  await press('Tab', 'Tab');
  await walk(['ArrowUp', 'Recent'], ['ArrowRight', 'Notes'], ['ArrowLeft', 'Recent'], ['ArrowRight', 'Notes']);
  await walk(['ArrowRight', 'Undo'], ['ArrowLeft', 'New'], ['ArrowLeft', 'Zoom']);
  await expectOpenMenus(1);
  await press('Shift+Tab');
  await expect.element(button('Before')).toHaveFocus();
  await expectOpenMenus(0);
});

test('Escape closes only the submenu, and a second Escape its menu', async () => {
  await start();
  await press('Tab', 'Tab');
  await walk(['ArrowUp', 'Recent'], ['ArrowRight', 'Notes'], ['Escape', 'Recent']);
  await expectOpenMenus(1);
  await walk(['Escape', 'File']);
  await expectOpenMenus(0);
});

test('after two clicks on File, moving onto Edit opens nothing', async () => {
  await start();
  await click(item('File'));
  await click(item('File'));
  await hover(item('Edit'));
  await settled();
  await expectOpenMenus(0);
  expect(page.getByRole('menuitem', { expanded: false }).elements()).toHaveLength(3);
});

test('in a menu that hovering has opened, a radio item that keeps it open leaves both levels open', async () => {
  await start();
  await click(item('Edit'));
  await hover(item('View'));
  await click(item('Zoom'));
  await click(page.getByRole('menuitemradio'));
  await expect.element(page.getByRole('menuitemradio', { checked: true })).toHaveFocus();
  await expectOpenMenus(2);

  await hover(item('File'));
  await expect.element(item('New')).toBeVisible();
  await expectOpenMenus(1);
  await walk(['ArrowRight', 'Undo']);
});

test('a click on another menu leaves that one open, and a second closes it', async () => {
  await start();
  await click(item('File'));
  await click(item('View'));
  await expect.element(item('Zoom')).toHaveFocus();
  await expectOpenMenus(1);
  await click(item('View'));
  await expectOpenMenus(0);
});

test('a menu whose closing is vetoed stays the only open one', async () => {
  const { state } = await start();
  await click(item('File'));
  await expect.element(item('New')).toHaveFocus();
  state.staysOpen = true;
  await hover(item('View'));
  await walk(['ArrowRight', 'New']);
  await expectOpenMenus(1);
});

test('items, links and disabled menus may stand in the bar', async () => {
  const { state } = await start(`
    <a11y-menu><button au-slot="trigger" aria-disabled="true">Tools</button>${items('Sort')}</a11y-menu>
    ${items('Run')}
    <a role="menuitem" href="#help" click.trigger="$event.preventDefault() || (chosen = 'Help')">Help</a>`);
  await press('Tab', 'Tab');
  await walk(['t', 'Tools'], ['Enter', 'Tools'], ['ArrowDown', 'Tools'], ['ArrowRight', 'Run'], ['Space', 'Run']);
  await expectOpenMenus(0);
  expect(state.chosen).toBe('Run');
  await walk(['Home', 'File'], ['Enter', 'New'], ['ArrowLeft', 'Help'], ['Enter', 'Help']);
  await expectOpenMenus(0);
  expect(state.chosen).toBe('Help');
});

test('when the focused menu goes, the next takes focus, and one that comes joins the one Tab stop', async () => {
  const { state } = await start();
  await press('Tab', 'Tab');
  await walk(['Enter', 'New']);
  state.hasFile = false;
  await expect.element(item('Edit')).toHaveFocus();
  state.hasFile = true;
  await expect.element(item('File')).toHaveAttribute('tabindex', '-1');
  await walk(['ArrowLeft', 'File']);
  await press('Tab');
  await expect.element(button('After')).toHaveFocus();
});

test("the name follows label, the author's own is kept, and having none gets a warning", async () => {
  const { state } = await render(
    `<a11y-menubar label.bind="label">${items('Run')}</a11y-menubar>
    <a11y-menubar label.bind="label" aria-label="Own">${items('Run')}</a11y-menubar>
    <a11y-menubar>${items('Run')}</a11y-menubar>`,
    { label: 'Editor' },
    options,
  );
  state.label = 'Viewer';
  const names = () => [...document.querySelectorAll('[role=menubar]')].map(bar => bar.ariaLabel);
  await expect.poll(names).toEqual(['Viewer', 'Own', null]);
  expect(takeWarnings()).toEqual([expect.stringContaining('Give it a label')]);
});
