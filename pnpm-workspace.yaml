packages:
  - packages/*
  - apps/*

# With these two, `npx pnpm <script>` installs everything and runs the script on the `node` dev dependency.
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - node
ignoredBuiltDependencies:
  - edgedriver
  - esbuild
  - geckodriver

# Exact, as between Aurelia's own packages: a range lets npm pick a second, newer copy beside the app's.
catalog:
  '@aurelia/dialog': 2.0.0-rc.1
  '@aurelia/fetch-client': 2.0.0-rc.1
  '@aurelia/kernel': 2.0.0-rc.1
  '@aurelia/router': 2.0.0-rc.1
  '@aurelia/runtime': 2.0.0-rc.1
  '@aurelia/runtime-html': 2.0.0-rc.1
  '@aurelia/validation': 2.0.0-rc.1
  '@aurelia/validation-html': 2.0.0-rc.1
  aurelia: 2.0.0-rc.1
