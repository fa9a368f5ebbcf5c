import type { Contender, Item, Unmount } from './contender.ts';
import { makeItems, nestItems } from './items.ts';

const loaders = {
  ours: () => import('./ours.ts'),
  'ours-styled': () => import('./ours-styled.ts'),
  radix: () => import('./radix.ts'),
  'react-aria': () => import('./react-aria.ts'),
  'base-ui': () => import('./base-ui.ts'),
  'empty-resources': () => import('./empty-resources.ts'),
  'plain-aurelia': () => import('./plain-aurelia.ts'),
  'hand-written': () => import('./hand-written.ts'),
};

export type ContenderName = keyof typeof loaders;

/** Five elements. */
const pageRow = '<div><span>Row</span> <a href="#">link</a> <b>text</b> <button>go</button></div>';

let contender: Contender;
let items: Item[] = [];
let unmount: Unmount | undefined;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const byId = (id: string): HTMLElement => document.getElementById(id)!;

/** What the runner calls in the page. */
const bench = {
  async load(name: ContenderName): Promise<void> {
    contender = (await loaders[name]()).default;
  },

  /** Makes the data, and that many rows of plain page content. */
  prepare(itemCount: number, pageRowCount: number): void {
    byId('host').replaceWith(Object.assign(document.createElement('div'), { id: 'host' }));
    items = makeItems(itemCount);
    byId('content').innerHTML = pageRow.repeat(pageRowCount);
    scrollTo(0, 0);
  },

  nest(): void {
    items = nestItems(items);
  },

  /** Scrolls the widget's long list, a step in each frame. */
  async scroll(step: number, frames: number): Promise<void> {
    const elements = [...byId('host').querySelectorAll('*')];
    const scroller = elements.find(element => element.scrollHeight > element.clientHeight + step * frames)!;
    for (let frame = 0; frame < frames; frame++) {
      scroller.scrollTop += step;
      await nextFrame();
    }
  },

  async mount(widget: keyof Contender): Promise<void> {
    unmount = await contender[widget]!(byId('host'), items);
  },

  async unmount(): Promise<void> {
    await unmount?.();
    unmount = undefined;
  },

  /** Resolves three frames after `count` elements match, so that rendering and deferred work are counted. */
  async shows(selector: string, count: number): Promise<void> {
    const deadline = performance.now() + 60_000;
    while (document.querySelectorAll(selector).length !== count) {
      if (performance.now() > deadline)
        throw new Error(`Expected ${count} of ${selector}, and found ${document.querySelectorAll(selector).length}.`);
      await nextFrame();
    }
    for (let frame = 0; frame < 3; frame++) await nextFrame();
  },
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
