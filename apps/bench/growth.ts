import { figure, median, printHead, printRow } from './report.ts';
import type { Stage } from './stage.ts';
import { arrow, mount, toggle } from './works.ts';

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
  const mounting = await mount(widget, stage, count);
  const heap = (await stage.heap()) - heapBefore;
  const unmounting = await stage.time(() => stage.unmount());
  const key = await (widget === 'tabs' ? arrow : toggle)(stage, count);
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

async function combobox(stage: Stage): Promise<Figures> {
  await stage.prepare(10_000);
  await stage.mount('combobox', '[role=combobox]', 1);
  await stage.focus('[role=combobox]');
  // The size of the set after each key: every label has an "m", and then those with a 7, or 77, are left.
  const keys = [
    ['m', 10_000],
    ['Space', 10_000],
    ['7', 1111],
    ['7', 111],
    ['Backspace', 1111],
  ] as const;
  const costs: number[] = [];
  for (const [key, matches] of keys)
    costs.push((await stage.time(() => stage.press(key, `[aria-posinset="1"][aria-setsize="${matches}"]`))).cpu);
  return {
    'Combobox of 10,000: the keystroke that opens it, ms': costs[0]!,
    'Combobox of 10,000: the dearest later keystroke, ms': Math.max(...costs.slice(1)),
  };
}

/** What the browser and the measuring cost by themselves. */
async function bareInput(stage: Stage): Promise<Figures> {
  await stage.prepare(0);
  await stage.mount('input', 'input', 1);
  await stage.focus('input');
  return { 'A bare input: its first keystroke, ms': (await stage.time(() => stage.press('m', 'input:focus'))).cpu };
}

async function form(stage: Stage): Promise<Figures> {
  await stage.prepare(500);
  const mounting = await stage.time(() => stage.mount('form', 'label[for]', 500));
  await stage.focus('form > button');
  const submitting = await stage.time(() => stage.press('Enter', '[aria-invalid=true]', 500));
  await stage.focus('input');
  const typing = await stage.time(() => stage.press('a', '[aria-invalid=true]', 499));
  return {
    'Form of 500: mount, ms': mounting.cpu,
    'Form of 500: submit with 500 errors, ms': submitting.cpu,
    'Form of 500: the keystroke that fixes one, ms': typing.cpu,
  };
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

export async function reportLargeCases(stage: Stage, rounds: number): Promise<void> {
  printHead('Large case', 'Cost');
  for (const measure of [combobox, bareInput, form, burst]) {
    for (const [name, value] of Object.entries(await medians(rounds, () => measure(stage))))
      printRow(name, figure(value));
  }
}
