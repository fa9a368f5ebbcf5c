import { ours, type Scene } from './scene.ts';
import { makeItems } from './src/items.ts';
import type { Stage } from './stage.ts';

const rowCount = 10_000;

/** The header is the first row. */
export const tableRow = (index: number): string => `[aria-rowindex="${index + 2}"]`;
export const tableCell = (index: number): string => `${tableRow(index)} :is(td, [role=gridcell]):not(:has(input))`;

/** A row near the bottom of the view, so that a mount is not over until the view is full. */
export const filledTable = (count: number): string => `[aria-rowcount="${count + 1}"] ${tableRow(15)}`;

async function pointAtCustomers({ page }: Stage): Promise<void> {
  const header = (await page.getByText('Customer', { exact: true }).boundingBox())!;
  await page.mouse.move(header.x + header.width / 2, header.y + header.height / 2);
}

async function verifySorted({ page }: Stage): Promise<void> {
  const customers = makeItems(rowCount).map(item => item.customer);
  const [first] = customers.sort(new Intl.Collator('en', { numeric: true }).compare);
  const shown = await page.locator(tableRow(0)).textContent();
  if (!shown?.includes(first!)) throw new Error(`The sorted table starts with "${shown}", and not with "${first}".`);
}

export const table: Scene = {
  contenders: [...ours, 'react-aria'],
  jobs: [
    {
      name: 'Mount a table of 10,000',
      target: 0.25,
      prepare: stage => stage.prepare(rowCount),
      act: stage => stage.mount('table', filledTable(rowCount), 1),
    },
    {
      name: 'Arrow down a table of 10,000',
      target: 0.4,
      async prepare(stage) {
        await stage.focus(tableCell(2));
        await stage.press('ArrowDown', `${tableRow(3)}:focus-within`);
      },
      act: stage => stage.press('ArrowDown', `${tableRow(4)}:focus-within`),
    },
    {
      name: 'Sort a table of 10,000',
      target: 0.15,
      prepare: pointAtCustomers,
      act: stage => stage.click('[aria-sort=ascending]'),
      verify: verifySorted,
    },
  ],
};
