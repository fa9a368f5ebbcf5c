import { type Figures, medians, printGrowth } from './growth.ts';
import { printHead } from './report.ts';
import { rowHeight } from './src/contender.ts';
import type { Stage } from './stage.ts';
import { filledTable, tableCell, tableRow } from './table-scene.ts';

/** Selectors for a virtual widget. Rows count from 0. */
interface LongList {
  filled(count: number): string;
  row(index: number): string;
  focusable(index: number): string;
}

/** A row of the first branch, which no measurement leaves. */
const treeRow = (index: number): string => `[role=treeitem][aria-level="2"][aria-posinset="${index + 1}"]`;

const lists = {
  table: { filled: filledTable, row: tableRow, focusable: tableCell },
  tree: { filled: () => treeRow(15), row: treeRow, focusable: treeRow },
} satisfies Record<string, LongList>;

/** One key press or frame is too short to time well, so a figure is the mean of several. */
const presses = 6;
const frames = 20;
const rowsPerFrame = 3;

async function lifeOf(widget: keyof typeof lists, stage: Stage, count: number): Promise<Figures> {
  const list: LongList = lists[widget];
  await stage.prepare(count);
  if (widget === 'tree') await stage.page.evaluate(() => window.bench.nest());
  const heapBefore = await stage.heap();
  const mounting = await stage.time(() => stage.mount(widget, list.filled(count), 1));
  const heap = (await stage.heap()) - heapBefore;

  await stage.focus(list.focusable(0));
  const pressing = await stage.time(async () => {
    for (let row = 1; row <= presses; row++) await stage.press('ArrowDown', `${list.row(row)}:focus-within`);
  });
  const rowInView = list.row(frames * rowsPerFrame + 5);
  const scrolling = await stage.time(() => stage.scroll(rowsPerFrame * rowHeight, frames, rowInView));
  return {
    'mount, ms': mounting.cpu,
    'heap, kB': heap / 1000,
    'key press, ms': pressing.cpu / presses,
    'scroll frame, ms': scrolling.cpu / frames,
  };
}

export async function reportLongList(widget: keyof typeof lists, stage: Stage, rounds: number): Promise<void> {
  printHead('Growth', '10,000 rows', '100,000 rows', 'Ratio');
  const small = await medians(rounds, () => lifeOf(widget, stage, 10_000));
  const large = await medians(rounds, () => lifeOf(widget, stage, 100_000));
  printGrowth(widget, small, large);
}

async function listboxKey(stage: Stage, count: number): Promise<Figures> {
  const option = (position: number): string => `[role=option][aria-posinset="${position}"]`;
  await stage.prepare(count);
  await stage.mount('listbox', `${option(1)}[aria-setsize="${count}"]`, 1);
  await stage.focus('[role=listbox]');
  await stage.press('Home', `${option(1)}[data-active]`);
  const { script } = await stage.time(async () => {
    // Far enough for the list to scroll.
    for (let position = 2; position <= 21; position++)
      await stage.press('ArrowDown', `${option(position)}[data-active]`);
  });
  return { 'script of a key press, ms': script / 20 };
}

export async function reportListbox(stage: Stage, rounds: number): Promise<void> {
  printHead('Growth, at most 2×', '100 options', '10,000 options', 'Ratio');
  const small = await medians(rounds, () => listboxKey(stage, 100));
  const large = await medians(rounds, () => listboxKey(stage, 10_000));
  printGrowth('listbox', small, large);
}
