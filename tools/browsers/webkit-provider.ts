import { WebdriverBrowserProvider, webdriverio } from '@vitest/browser-webdriverio';
import type { BrowserProviderOption, TestProject } from 'vitest/node';
import { remote } from 'webdriverio';
import { useOwnKeyboard } from './keyboard.ts';
import { startWebKitDriver, type WebKitDriver } from './webkit.ts';

/** Vitest's WebdriverIO provider, pointed at WebKitGTK's MiniBrowser in place of Safari. */
class WebKitProvider extends WebdriverBrowserProvider {
  private driver?: WebKitDriver;
  private size = '';

  constructor(project: TestProject) {
    super(project, {});
    useOwnKeyboard(project);
  }

  override async openBrowser(): Promise<WebdriverIO.Browser> {
    const { hostname, port } = (this.driver ??= await startWebKitDriver());
    return (this.browser ??= await remote({
      hostname,
      port,
      logLevel: 'silent',
      connectionRetryCount: 0,
      capabilities: {
        browserName: 'MiniBrowser',
        'wdio:enforceWebDriverClassic': true,
        // A click would miss what a key is still scrolling.
        'webkitgtk:browserOptions': { args: ['--automation', '--enable-smooth-scrolling=false'] },
      } as WebdriverIO.Capabilities,
    }));
  }

  /** The driver sizes the window, whose toolbar is not part of the viewport. */
  override async setViewport({ width, height }: { width: number; height: number }): Promise<void> {
    if (this.size === `${width}x${height}`) return;
    this.size = `${width}x${height}`;
    const browser = await this.openBrowser();
    const toolbar = await browser.execute(() => top!.outerHeight - top!.innerHeight);
    await browser.setWindowSize(width, height + toolbar);
  }

  override async close(): Promise<void> {
    try {
      await super.close();
    } finally {
      await this.driver?.stop();
    }
  }
}

export function webkit(): BrowserProviderOption {
  return {
    ...webdriverio(),
    options: { actionTimeout: 10_000 },
    providerFactory: project => new WebKitProvider(project),
  };
}
