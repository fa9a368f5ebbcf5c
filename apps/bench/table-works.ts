import { makeItems } from './src/items.ts';
import type { Cost, Stage } from './stage.ts';
import type { Contest } from './works.ts';

/** The header is the first row. */
export const tableRow = (index: number): string => `[aria-rowindex="${index + 2}"]`;
export const tableCell = (index: number): string => `${tableRow(index)} :is(td, [role=gridcell]):not(:has(input))`;

/** A row near the bottom of the view, so that a mount is not over until the view is full. */
export const filledTable = (count: number): string => `[aria-rowcount="${count + 1}"] ${tableRow(15)}`;

async function mount(stage: Stage, count: number): Promise<Cost> {
  await stage.prepare(count);
  return stage.time(() => stage.mount('table', filledTable(count), 1));
}

async function arrow(stage: Stage, count: number): Promise<Cost> {
  await mount(stage, count);
  await stage.focus(tableCell(2));
  await stage.press('ArrowDown', `${tableRow(3)}:focus-within`);
  return stage.time(() => stage.press('ArrowDown', `${tableRow(4)}:focus-within`));
}

async function sort(stage: Stage, count: number): Promise<Cost> {
  await mount(stage, count);
  const { page } = stage;
  const header = (await page.getByText('Customer', { exact: true }).boundingBox())!;
  const middle = { x: header.x + header.width / 2, y: header.y + header.height / 2 };
  const cost = await stage.time(() => stage.click(middle, '[aria-sort=ascending]'));

  const customers = makeItems(count).map(item => item.customer);
  const [first] = customers.sort(new Intl.Collator('en', { numeric: true }).compare);
  const shown = await page.locator(tableRow(0)).textContent();
  if (!shown?.includes(first!)) throw new Error(`The sorted table starts with "${shown}", and not with "${first}".`);
  return cost;
}

export const tables: Contest = {
  peers: ['react-aria'],
  references: ['ours-styled'],
  count: 10_000,
  works: [
    { name: 'Table of 10,000: mount', target: 0.25, run: mount },
    { name: 'Table of 10,000: arrow key', target: 0.4, run: arrow },
    { name: 'Table of 10,000: sort', target: 0.15, run: sort },
  ],
};
