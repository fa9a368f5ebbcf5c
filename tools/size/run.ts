import { parseArgs } from 'node:util';
import { root, sourceAliases } from '../workspace/index.ts';
import { budgets } from './budgets.ts';
import { measure } from './measure.ts';

// `--built` measures what is published, and needs a build first. Without it the source is bundled.
const { values: options, positionals: names } = parseArgs({ allowPositionals: true, options: { modules: { type: 'boolean' }, built: { type: 'boolean' } } });

const chosen = budgets.filter(({ packages }) => names.length === 0 || packages.every(name => names.includes(name)));
if (chosen.length === 0) throw new Error(`Name one of: ${[...new Set(budgets.flatMap(budget => budget.packages))].join(', ')}.`);

function exportOfRegistry(name: string): string {
  const registry = `${name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}Configuration`;
  return `export { ${registry} } from '@aurelia-a11y/${name}';`;
}

const verdicts: string[] = [];
for (const { packages, bytes: budget, ceiling = budget } of chosen) {
  const entry = packages.map(exportOfRegistry).join('\n');
  const { bytes, modules } = await measure(entry, /^(aurelia$|@aurelia\/)/, `${root}packages/ui/`, options.built ? [] : sourceAliases);
  const verdict = bytes <= budget ? 'ok' : bytes <= ceiling ? 'miss' : 'OVER';
  verdicts.push(verdict);
  const note = ceiling > budget ? `, held under ${ceiling}` : '';
  console.log(`${verdict.padEnd(4)} ${packages.join(' + ').padEnd(32)} ${String(bytes).padStart(6)} of ${budget} bytes${note}`);
  if (options.modules) for (const [path, length] of modules) console.log(`     ${String(length).padStart(6)} ${path.replace(/.*node_modules\//, '')}`);
}
const count = (verdict: string): number => verdicts.filter(other => other === verdict).length;
console.log(`${count('ok')} within budget, ${count('miss')} missed but under a ceiling, ${count('OVER')} over`);
process.exitCode = count('OVER') > 0 ? 1 : 0;
