import { createRequire } from 'node:module';
import { join } from 'node:path';
import type Axe from 'axe-core';
import type { Locator, Page } from 'playwright';
import { expect } from 'vitest';

declare const axe: typeof Axe;
declare const hear: (text: string) => void;
declare const complain: (text: string) => void;

const wide = { width: 1280, height: 800 };
const narrow = { width: 320, height: 760 };

/** Someone with a keyboard and no mouse, who notes what is announced and what goes wrong. */
export class User {
  readonly page: Page;

  private readonly announcements: string[] = [];
  private readonly faults: string[] = [];

  constructor(page: Page) {
    this.page = page;
  }

  async startWatching(): Promise<void> {
    const { page } = this;
    page.setDefaultTimeout(20_000);
    page.setDefaultNavigationTimeout(60_000);
    page.on('pageerror', error => this.faults.push(error.stack ?? error.message));
    page.on('console', message => {
      // The browser logs each failed request, and the journey makes some fail on purpose.
      if (/warning|error/.test(message.type()) && !message.text().startsWith('Failed to load resource'))
        this.faults.push(message.text());
    });
    await page.exposeFunction('hear', (text: string) => this.announcements.push(text));
    await page.exposeFunction('complain', (text: string) => this.faults.push(text));
    await page.addInitScript({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    await page.addInitScript(watchPage);
    await page.setViewportSize(wide);
  }

  find(role: Parameters<Page['getByRole']>[0], name?: string | RegExp): Locator {
    return this.page.getByRole(role, { name, exact: true });
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Replaces what the focused field holds. */
  async type(text: string): Promise<void> {
    await this.press('ControlOrMeta+a', 'Delete');
    await this.page.keyboard.type(text);
  }

  tabTo(target: Locator): Promise<void> {
    return this.tabUntil(target, ':focus');
  }

  /** Tab enters a composite widget wherever its one stop is. */
  tabInto(widget: Locator): Promise<void> {
    return this.tabUntil(widget, ':focus-within');
  }

  /** Presses a key until focus is on the target, as with the arrows in a grid or a tree. */
  async pressUntil(key: string, target: Locator): Promise<void> {
    for (let presses = 0; presses < 20; presses++) {
      if (await target.and(this.page.locator(':focus')).count()) return;
      await this.press(key);
    }
    throw new Error(`${key} does not reach ${target}.`);
  }

  async chooseFile(name: string, mimeType: string): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.tabTo(this.page.locator('[type=file]'));
    await this.press('Space');
    await (await chooser).setFiles({ name, mimeType, buffer: Buffer.from('Error 13') });
  }

  async activate(target: Locator): Promise<void> {
    await this.tabTo(target);
    await this.press('Enter');
  }

  async isOn(target: Locator): Promise<void> {
    const focused = (): Promise<string> =>
      target.evaluate(element =>
        element === document.activeElement ? 'it' : document.activeElement!.outerHTML.slice(0, 200),
      );
    await expect.poll(focused, { message: `Focus should be on ${target}` }).toBe('it');
  }

  /** Waits for an announcement, and forgets it and those before it. */
  async hears(text: string | RegExp): Promise<void> {
    const matches = (heard: string): boolean => heard.match(text) !== null;
    await expect.poll(() => [...this.announcements]).toContainEqual(expect.stringMatching(text));
    this.announcements.splice(0, this.announcements.findIndex(matches) + 1);
  }

  /** Runs axe on the page as it stands, and checks that it fits in 320 px. With `SCREENSHOTS=<folder>` it is photographed too. */
  async inspect(state: string): Promise<void> {
    const { page } = this;
    const violations = await page.evaluate(async () =>
      (await axe.run({ resultTypes: ['violations'] })).violations.flatMap(({ id, nodes }) =>
        nodes.map(node => `${id}: ${node.html}\n${node.failureSummary}`),
      ),
    );
    expect.soft(violations, state).toEqual([]);

    await this.photograph(`${state}-light`);
    await page.emulateMedia({ colorScheme: 'dark' });
    await this.photograph(`${state}-dark`);
    await page.emulateMedia({ colorScheme: 'light' });
    await page.setViewportSize(narrow);
    await this.photograph(`${state}-narrow`);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: state })
      .toBeLessThanOrEqual(narrow.width);
    await page.setViewportSize(wide);
  }

  /** Errors, warnings and losses of focus since the last call. */
  takeFaults(): string[] {
    return [...new Set(this.faults.splice(0))];
  }

  private async tabUntil(target: Locator, state: string): Promise<void> {
    for (let presses = 0; presses < 40; presses++) {
      const key = await target.evaluate((element, state) => {
        if (element.matches(state)) return undefined;
        const isPast = element.compareDocumentPosition(document.activeElement!) & Node.DOCUMENT_POSITION_FOLLOWING;
        return isPast ? 'Shift+Tab' : 'Tab';
      }, state);
      if (!key) return;
      await this.press(key);
    }
    throw new Error(`Tab does not reach ${target}.`);
  }

  private async photograph(name: string): Promise<void> {
    if (process.env.SCREENSHOTS) await this.page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  }
}

/** Runs in the page. From the first key on, no frame may be drawn with focus on the body. */
function watchPage(): void {
  const checkFrame = (): void => {
    if (document.activeElement === document.body) complain(`Focus was on the body at ${location.pathname}.`);
    requestAnimationFrame(checkFrame);
  };
  addEventListener('keyup', checkFrame, { once: true, capture: true });

  new MutationObserver(records => {
    for (const { target, addedNodes } of records) {
      if (target instanceof Element && target.closest('[aria-live]'))
        for (const node of addedNodes) hear(node.textContent!.trim());
    }
  }).observe(document, { childList: true, subtree: true });
}
