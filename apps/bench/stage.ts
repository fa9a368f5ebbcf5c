import type { Browser, CDPSession, Page } from 'playwright';
import type { Profile } from './profile.ts';
import type { Contender } from './src/contender.ts';
import type { ContenderName } from './src/page.ts';

/** Milliseconds of the main thread's CPU. */
export interface Cost {
  cpu: number;
  /** The part of `cpu` that went to script. */
  script: number;
}

/** One contender's page, and the means to time it. */
export class Stage {
  readonly contender: ContenderName;
  readonly page: Page;
  private readonly devtools: CDPSession;

  private constructor(contender: ContenderName, page: Page, devtools: CDPSession) {
    this.contender = contender;
    this.page = page;
    this.devtools = devtools;
  }

  static async open(browser: Browser, url: string, name: ContenderName): Promise<Stage> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.on('pageerror', error => {
      throw error;
    });
    await page.goto(url);
    await page.evaluate(name => window.bench.load(name), name);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Stage(name, page, devtools);
  }

  async prepare(items: number, pageRows = 0): Promise<void> {
    await this.unmount();
    await this.page.evaluate(([items, pageRows]) => window.bench.prepare(items, pageRows), [items, pageRows] as const);
    await this.shows('#host > *', 0);
  }

  async mount(widget: keyof Contender, selector: string, count: number): Promise<void> {
    await this.page.evaluate(widget => window.bench.mount(widget), widget);
    await this.shows(selector, count);
  }

  async unmount(): Promise<void> {
    await this.page.evaluate(() => window.bench.unmount());
    await this.shows('#host > *', 0);
  }

  async focus(selector: string, index = 0): Promise<void> {
    await this.page.evaluate(([selector, index]) => document.querySelectorAll<HTMLElement>(selector)[index]!.focus(), [
      selector,
      index,
    ] as const);
    await this.shows(':focus', 1);
  }

  async press(key: string, selector: string, count = 1): Promise<void> {
    await this.page.keyboard.press(key);
    await this.shows(selector, count);
  }

  /** Clicks where the pointer is, and takes it away, so that it hovers over nothing in later jobs. */
  async click(selector: string): Promise<void> {
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.page.mouse.move(-1, -1);
    await this.shows(selector, 1);
  }

  async scroll(step: number, frames: number, selector: string): Promise<void> {
    await this.page.evaluate(([step, frames]) => window.bench.scroll(step, frames), [step, frames] as const);
    await this.shows(selector, 1);
  }

  /** Bytes of JavaScript heap that survive a collection. */
  async heap(): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    return (await this.devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  async time(action: () => Promise<unknown>): Promise<Cost> {
    // Earlier work's garbage is not this action's cost.
    await this.heap();
    const before = await this.clock();
    await action();
    const after = await this.clock();
    return { cpu: after.cpu - before.cpu, script: after.script - before.script };
  }

  async profile(action: () => Promise<unknown>): Promise<Profile> {
    await this.heap();
    await this.devtools.send('Profiler.enable');
    await this.devtools.send('Profiler.setSamplingInterval', { interval: 250 });
    await this.devtools.send('Profiler.start');
    await action();
    return (await this.devtools.send('Profiler.stop')).profile;
  }

  private shows(selector: string, count: number): Promise<void> {
    return this.page.evaluate(([selector, count]) => window.bench.shows(selector, count), [selector, count] as const);
  }

  private async clock(): Promise<Cost> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    const read = (name: string): number => metrics.find(metric => metric.name === name)!.value * 1000;
    return { cpu: read('ThreadTime'), script: read('ScriptDuration') };
  }
}
