import { figure, median, printHead, printRow } from './report.ts';
import { arrow, toggle } from './scenes.ts';
import type { Stage } from './stage.ts';

export type Figures = Record<string, number>;

export async function medians(rounds: number, measure: () => Promise<Figures>): Promise<Figures> {
  const results: Figures[] = [];
  // The first round warms the engine up.
  for (let round = 0; round <= rounds; round++) results.push(await measure());
  return Object.fromEntries(
    Object.keys(results[0]!).map(name => [name, median(results.slice(1).map(result => result[name]!))]),
  );
}

export function printGrowth(widget: string, small: Figures, large: Figures): void {
  for (const name in small) {
    const ratio = large[name]! / small[name]!;
    printRow(`${widget}: ${name}`, figure(small[name]!), figure(large[name]!), `${ratio.toFixed(1)}×`);
  }
}

async function lifeOf(widget: 'accordion' | 'tabs', stage: Stage, count: number): Promise<Figures> {
  await stage.prepare(count);
  const heapBefore = await stage.heap();
  const mounting = await stage.time(() => stage.mount(widget, '#host button', count));
  const heap = (await stage.heap()) - heapBefore;
  const keyPress = widget === 'tabs' ? arrow : toggle;
  await keyPress.prepare(stage);
  const key = await stage.time(() => keyPress.act(stage));
  const unmounting = await stage.time(() => stage.unmount());
  return {
    'mount, ms': mounting.cpu,
    'unmount, ms': unmounting.cpu,
    'heap, kB': heap / 1000,
    'script of a key press, ms': key.script,
  };
}

export async function reportGrowth(stage: Stage, rounds: number): Promise<void> {
  printHead('Growth', '1,000 items', '10,000 items', 'Ratio');
  for (const widget of ['accordion', 'tabs'] as const) {
    const small = await medians(rounds, () => lifeOf(widget, stage, 1000));
    const large = await medians(rounds, () => lifeOf(widget, stage, 10_000));
    printGrowth(widget, small, large);
  }
}

async function burst(stage: Stage): Promise<Figures> {
  await stage.prepare(10_000);
  await stage.mount('announcer', '#host > button', 1);
  await stage.focus('#host > button');
  const heapBefore = await stage.heap();
  const { cpu } = await stage.time(() => stage.press('Enter', '[aria-live=polite]:not(:empty)'));
  return {
    'Burst of 10,000 announcements, ms': cpu,
    'Burst of 10,000 announcements: heap kept, kB': ((await stage.heap()) - heapBefore) / 1000,
  };
}

export async function reportBurst(stage: Stage, rounds: number): Promise<void> {
  printHead('Announcer', 'Cost');
  for (const [name, value] of Object.entries(await medians(rounds, () => burst(stage)))) printRow(name, figure(value));
}
