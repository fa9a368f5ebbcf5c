import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPackage, type Package } from '@arethetypeswrong/core';
import { problemKindInfo } from '@arethetypeswrong/core/problems';
import ts from 'typescript';

const usage = (name: string): string => `
  import { IAnnouncer, type Tabs, UiConfiguration } from '${name}';
  import { FormConfiguration } from '${name}/form';
  import { A11yRouterConfiguration } from '${name}/router';
  import Aurelia, { resolve } from 'aurelia';

  Aurelia.register(UiConfiguration, FormConfiguration, A11yRouterConfiguration);
  export const orientation: Tabs['orientation'] = 'vertical';
  // @ts-expect-error Were the types lost, this would be accepted.
  resolve(IAnnouncer).announce('Saved', { politeness: 'loud' });
`;

/** Compiles a strict use of the design system in the app, and gives the errors in it and in our declarations. */
export function typeErrors(app: string, name: string): string[] {
  const path = join(app, 'usage.ts');
  writeFileSync(path, usage(name));
  const program = ts.createProgram([path], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  });
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName === path || /node_modules\/@?aurelia-a11y\//.test(fileName))
    .flatMap(file => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
}

/** All that are-the-types-wrong finds in a package's code entries, under node10, node16 and bundler. */
export async function resolutionFaults(contents: Package): Promise<string[]> {
  const analysis = await checkPackage(contents, { excludeEntrypoints: [/\.(css|json)$/] });
  if (analysis.types) {
    return analysis.problems.map(problem => `${problemKindInfo[problem.kind].title}: ${JSON.stringify(problem)}`);
  }
  const hasCode = contents.listFiles().some(path => path.endsWith('.js'));
  return hasCode ? ['It has code and no types.'] : [];
}
