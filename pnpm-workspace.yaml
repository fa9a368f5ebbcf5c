packages:
  - packages/*
  - apps/*
  - tools

# Makes the toolchain in tools/package.json available to the whole workspace.
publicHoistPattern:
  - '@arethetypeswrong/core'
  - '@aurelia/platform-browser'
  - '@aurelia/testing'
  - '@changesets/cli'
  - '@eslint/js'
  - '@storybook/*'
  - '@types/jsdom'
  - '@types/node'
  - '@types/react'
  - '@vitest/browser*'
  - axe-core
  - dom-accessibility-api
  - esbuild
  - eslint
  - fast-check
  - happy-dom
  - jsdom
  - flatpickr
  - node-24 # An alias, because pnpm warns when it hoists a package named `node`.
  - playwright
  - prettier
  - publint
  - react
  - storybook
  - tom-select
  - tsdown
  - turbo
  - typescript-eslint
  - vite
  - vitest
  - webdriverio

# With these two, `npx pnpm <script>` installs everything and runs the script on the Node in tools/package.json.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - edgedriver
  - esbuild
  - geckodriver

# Playwright has Firefox report every request, which doubles the time that a test file takes to load.
patchedDependencies:
  playwright-core@1.64.1: tools/browsers/patches/playwright-core@1.64.1.patch

# Exact, as between Aurelia's own packages: a range lets npm pick a second, newer copy beside the app's.
catalog:
  '@aurelia/dialog': 2.0.0-rc.1
  '@aurelia/fetch-client': 2.0.0-rc.1
  '@aurelia/kernel': 2.0.0-rc.1
  '@aurelia/platform-browser': 2.0.0-rc.1
  '@aurelia/router': 2.0.0-rc.1
  '@aurelia/runtime': 2.0.0-rc.1
  '@aurelia/runtime-html': 2.0.0-rc.1
  '@aurelia/testing': 2.0.0-rc.1
  '@aurelia/validation': 2.0.0-rc.1
  '@aurelia/validation-html': 2.0.0-rc.1
  aurelia: 2.0.0-rc.1
