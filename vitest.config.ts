import { playwright } from '@vitest/browser-playwright';
import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import type { BrowserConfigOptions, BrowserProviderOption } from 'vitest/node';
import manifest from './package.json' with { type: 'json' };
import { ensureChromium, offlineFlags } from './tools/browsers/chromium.ts';
import { ensureFirefox } from './tools/browsers/firefox.ts';
import { useOwnKeyboard } from './tools/browsers/keyboard.ts';
import { mouse } from './tools/browsers/mouse.ts';
import { webkit } from './tools/browsers/webkit-provider.ts';
import { compileSource } from './tools/build/plugin.ts';
import { sourceAliases } from './tools/workspace/index.ts';

const aureliaPackages = Object.keys(manifest.devDependencies).filter(name => /^@?aurelia(\/|$)/.test(name));

// Loading Storybook's configuration takes seconds, which a run of other projects need not spend.
const runsStories =
  !process.argv.some(argument => argument.startsWith('--project')) ||
  process.argv.some(argument => argument.endsWith('storybook'));

// Without it, `expect.element` waits out the whole of a test's time.
const actionTimeout = 10_000;

const chromium = playwright({
  actionTimeout,
  launchOptions: {
    executablePath: ensureChromium(),
    args: [...offlineFlags, '--disable-smooth-scrolling'],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  },
});

/** Looks for Firefox only when its project runs, so that `test` needs Chromium alone. */
const firefox: BrowserProviderOption = {
  ...playwright({ actionTimeout }),
  prewarm: undefined,
  providerFactory(project) {
    const firefoxUserPrefs = { 'general.smoothScroll': false };
    const provider = playwright({
      actionTimeout,
      launchOptions: { channel: 'moz-firefox', executablePath: ensureFirefox(), firefoxUserPrefs },
    }).providerFactory(project);
    useOwnKeyboard(project);
    return provider;
  },
};

const behaviourTests = ['packages/*/test/**/*.test.ts', 'tools/{test-kit,conformance,abuse}/test/**/*.test.ts'];
const notInBrowsers = [...configDefaults.exclude, '**/*.{node,dom}.test.ts'];
/** In Chromium these are a project of their own, which `test` runs beside the rest. */
const conformanceTests = ['packages/*/test/**/*conformance.test.ts'];

function engine(
  name: string,
  browser: 'chromium' | 'firefox' | 'safari',
  options: BrowserConfigOptions,
  files: { include?: string[]; exclude?: string[] } = {},
): TestProjectInlineConfiguration {
  return {
    extends: true,
    // One engine runs the names that are published, and the others keep stack traces readable.
    plugins: [compileSource({ shortNames: browser === 'firefox' })],
    // A fixed list: discovering a dependency in mid-run reloads the page under a running test.
    optimizeDeps: {
      noDiscovery: true,
      include: [
        ...aureliaPackages,
        'tabbable',
        '@floating-ui/core',
        '@internationalized/date',

        'fast-check',
        'axe-core',
        'flatpickr',
        'tom-select',
        'dom-accessibility-api',
        '@aurelia/testing',
        '@aurelia/platform-browser',
      ],
    },
    resolve: { dedupe: aureliaPackages },
    // One file's error would cover the page for the rest of the run.
    server: { hmr: { overlay: false } },
    test: {
      name,
      include: behaviourTests,
      exclude: notInBrowsers,
      ...files,
      globalSetup: ['tools/browsers/install.ts'],
      setupFiles: ['tools/test-kit/setup.ts'],
      // Only one page of a browser can have focus.
      fileParallelism: false,
      testTimeout: 30_000,
      expect: { poll: { timeout: 5000, interval: 20 } },
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        dependencySourcemaps: false,
        viewport: { width: 1000, height: 700 },
        commands: { mouse },
        instances: [{ browser, name }],
        ...options,
      },
    },
  };
}

/** What a team's unit tests run in. These prove only that theirs work: behaviour is tested in browsers. */
function testDom(environment: 'jsdom' | 'happy-dom'): TestProjectInlineConfiguration {
  return {
    extends: true,
    plugins: [compileSource()],
    test: {
      name: environment,
      environment,
      include: ['packages/*/test/**/*.dom.test.ts'],
      // Loads jsdom once. The windows of happy-dom would share prototypes, and so one file's set-up.
      pool: environment === 'jsdom' ? 'vmThreads' : 'threads',
      testTimeout: 30_000,
    },
  };
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    onStackTrace: (_, { file }) => !file.includes('node_modules'),
    projects: [
      engine('chromium', 'chromium', { provider: chromium }, { exclude: [...notInBrowsers, ...conformanceTests] }),
      engine('chromium-conformance', 'chromium', { provider: chromium }, { include: conformanceTests }),
      engine('firefox', 'firefox', { provider: firefox }),
      engine('webkit', 'safari', { provider: webkit(), headless: false }),
      testDom('jsdom'),
      testDom('happy-dom'),
      ...(runsStories ? ['.storybook/vitest.config.ts'] : []),
      {
        extends: true,
        plugins: [compileSource()],
        test: { name: 'node', include: ['{packages,tools}/*/test/**/*.node.test.ts'], testTimeout: 30_000 },
      },
    ],
  },
});
