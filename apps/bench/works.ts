import type { ContenderName } from './src/page.ts';
import type { Cost, Stage } from './stage.ts';

export interface Work {
  name: string;
  /** The most that ours may cost, as a share of the fastest peer's cost. */
  target: number;
  run(stage: Stage, count: number): Promise<Cost>;
}

/** Works that the same contenders do. */
export interface Contest {
  peers: ContenderName[];
  /** Timed too, but no part of the ratio. */
  references: ContenderName[];
  /** How many items each work is given. */
  count: number;
  works: Work[];
}

const itemsOf = { accordion: '#host [aria-expanded]', tabs: '#host [role=tab]' };

/** Long enough for every contender's delayed work, such as our `inert` and a closing transition. */
const dialogDelay = 400;

export async function mount(widget: keyof typeof itemsOf, stage: Stage, count: number): Promise<Cost> {
  await stage.prepare(count);
  return stage.time(() => stage.mount(widget, itemsOf[widget], count));
}

export async function toggle(stage: Stage, count: number): Promise<Cost> {
  await mount('accordion', stage, count);
  await stage.focus(itemsOf.accordion, count / 2);
  return stage.time(() => stage.press('Enter', '[aria-expanded=true]'));
}

export async function arrow(stage: Stage, count: number): Promise<Cost> {
  await mount('tabs', stage, count);
  await stage.focus(itemsOf.tabs);
  return stage.time(() => stage.press('ArrowRight', '[role=tab]:nth-of-type(2)[aria-selected=true]:focus'));
}

async function openAndClose(stage: Stage): Promise<Cost> {
  await stage.prepare(0, 10_000);
  await stage.mount('dialog', '#host > button', 1);
  await stage.focus('#host > button');
  return stage.time(async () => {
    await stage.press('Enter', ':is(dialog, [role=dialog]):focus-within');
    await stage.page.waitForTimeout(dialogDelay);
    await stage.press('Escape', '#host > button:focus');
    await stage.page.waitForTimeout(dialogDelay);
  });
}

const works: Work[] = [
  { name: 'Mount an accordion of 1,000', target: 0.9, run: (stage, count) => mount('accordion', stage, count) },
  { name: 'Mount 1,000 tabs with panels', target: 1, run: (stage, count) => mount('tabs', stage, count) },
  { name: 'Toggle one item of 1,000', target: 0.5, run: toggle },
  { name: 'Arrow to the next of 1,000 tabs', target: 0.25, run: arrow },
  { name: 'Open and close a dialog over 10,000 elements', target: 0.75, run: openAndClose },
];

export const smallWidgets: Contest = {
  peers: ['radix', 'react-aria', 'base-ui'],
  references: ['ours-styled', 'hand-written'],
  count: 1000,
  works,
};
