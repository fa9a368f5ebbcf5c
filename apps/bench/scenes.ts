import { floors, type Job, ours, peers, type Scene } from './scene.ts';
import type { Contender } from './src/contender.ts';
import type { ContenderName } from './src/page.ts';
import { table } from './table-scene.ts';

const header = '#host [aria-expanded]';
const tab = '#host [role=tab]';
const menuButton = '#host [aria-haspopup]';
const opener = '#host > button';
const invalid = '[aria-invalid=true]';

const operable: ContenderName[] = [...ours, ...peers, 'hand-written'];
const styledAndBare: ContenderName[] = ['ours-styled', 'hand-written'];

/** Long enough for every contender's delayed work, such as our `inert` and a closing transition. */
const dialogDelay = 700;

/** Mounts a widget of `count` items, each of which has `buttons` buttons. */
function mounting(widget: keyof Contender, count: number, buttons = 1): Pick<Job, 'prepare' | 'act'> {
  return {
    prepare: stage => stage.prepare(count),
    act: stage => stage.mount(widget, '#host :is(button, [role=tab])', count * buttons),
  };
}

export const toggle: Job = {
  name: 'Toggle one item of 1,000',
  contenders: operable,
  target: 0.5,
  isKeyPress: true,
  prepare: stage => stage.focus(header, 500),
  act: stage => stage.press('Enter', '[aria-expanded=true]'),
};

export const arrow: Job = {
  name: 'Arrow to the next of 1,000 tabs',
  contenders: operable,
  target: 0.25,
  isKeyPress: true,
  prepare: stage => stage.focus(tab),
  act: stage => stage.press('ArrowRight', `${tab}:nth-of-type(2)[aria-selected=true]:focus`),
};

const rows: Scene = {
  contenders: [...ours, ...peers, ...floors],
  jobs: [
    { name: 'Mount 1,000 rows, each with a tooltip and a menu', target: 1, ...mounting('rows', 1000, 2) },
    {
      name: "Open and close one row's menu",
      contenders: [...ours, ...peers],
      target: 0.5,
      prepare: stage => stage.focus(menuButton, 500),
      async act(stage) {
        await stage.press('Enter', '[role=menuitem]:focus');
        await stage.press('Escape', `${menuButton}[aria-expanded=false]:focus`);
      },
    },
  ],
};

const tabs: Scene = {
  contenders: [...operable, ...floors],
  jobs: [{ name: 'Mount 1,000 tabs with panels', target: 1, ...mounting('tabs', 1000) }, arrow],
};

const accordion: Scene = {
  contenders: [...operable, ...floors],
  jobs: [{ name: 'Mount an accordion of 1,000', target: 0.9, ...mounting('accordion', 1000) }, toggle],
};

const dialog: Scene = {
  contenders: operable,
  jobs: [
    {
      name: 'Open and close a dialog over 10,000 elements',
      target: 0.85,
      async prepare(stage) {
        await stage.prepare(0, 2000);
        await stage.mount('dialog', opener, 1);
        await stage.focus(opener);
      },
      async act(stage) {
        await stage.press('Enter', ':is(dialog, [role=dialog]):focus-within');
        await stage.page.waitForTimeout(dialogDelay);
        await stage.press('Escape', `${opener}:focus`);
        await stage.page.waitForTimeout(dialogDelay);
      },
    },
  ],
};

const combobox: Scene = {
  contenders: styledAndBare,
  jobs: [
    {
      name: 'Open a combobox of 10,000 by typing',
      isKeyPress: true,
      async prepare(stage) {
        await stage.prepare(10_000);
        await stage.mount('combobox', '[role=combobox]', 1);
        await stage.focus('[role=combobox]');
      },
      // Every label has an "m".
      act: stage => stage.press('m', '[aria-posinset="1"][aria-setsize="10000"]'),
    },
  ],
};

const form: Scene = {
  contenders: styledAndBare,
  jobs: [
    {
      name: 'Mount a form of 500 fields',
      prepare: stage => stage.prepare(500),
      act: stage => stage.mount('form', 'label[for]', 500),
    },
    {
      name: 'Submit a form with 500 errors',
      prepare: stage => stage.focus('form > button'),
      act: stage => stage.press('Enter', invalid, 500),
    },
    {
      name: 'Mend one field of a form of 500',
      isKeyPress: true,
      prepare: stage => stage.focus('input'),
      act: stage => stage.press('a', invalid, 499),
    },
  ],
};

export const scenes: Scene[] = [rows, tabs, accordion, dialog, table, combobox, form];
