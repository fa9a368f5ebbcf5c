import { parseArgs } from 'node:util';
import { root } from '../workspace/index.ts';
import { budgets } from './budgets.ts';
import { measure } from './measure.ts';

// `--built` measures what is published, and needs a build first. Without it the source is bundled.
const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' }, built: { type: 'boolean' } },
});

const chosen = budgets.filter(({ packages }) => names.length === 0 || packages.every(name => names.includes(name)));
if (chosen.length === 0)
  throw new Error(`Name one of: ${[...new Set(budgets.flatMap(budget => budget.packages))].join(', ')}.`);

function registryOf(name: string): string {
  return `${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}Configuration`;
}

for (const { packages, registry, bytes: budget } of chosen) {
  const entry = packages
    .map(name => `export { ${registry ?? registryOf(name)} } from '@aurelia-a11y/${name}';`)
    .join('\n');
  const title = registry ?? packages.join(' + ');
  const { bytes, modules } = await measure(entry, `${root}packages/ui/`, options.built ? 'build' : 'source');
  if (bytes > budget) process.exitCode = 1;
  console.log(
    `${bytes > budget ? 'OVER' : 'ok  '} ${title.padEnd(32)} ${String(bytes).padStart(6)} of ${budget} bytes`,
  );
  if (options.modules)
    for (const [path, length] of modules)
      console.log(`     ${String(length).padStart(6)} ${path.replace(/.*node_modules\//, '')}`);
}
