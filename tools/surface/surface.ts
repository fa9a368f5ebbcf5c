import { globSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { runnerImport } from 'vite';
import { entryNames } from '../build/entries.js';
import { root, sourceAliases } from '../workspace/index.ts';
import { declarationsOf } from './declarations.ts';
import { readResource, type Resource } from './resources.ts';

export interface Entry {
  specifier: string;
  /** The packages that it re-exports whole. */
  reExports: string[];
  /** Its own exports, as TypeScript. */
  declarations: string[];
}

export interface PackageSurface {
  folder: string;
  name: string;
  stylesheets: string[];
  entries: Entry[];
  resources: Resource[];
}

interface Manifest {
  name: string;
  exports: Record<string, unknown>;
}

/** The entries that apps may import, each with its source file. */
function publicEntries(folder: string, manifest: Manifest): [specifier: string, source: string][] {
  const names = entryNames(manifest).filter(name => name !== 'internal');
  return names.map(name => [
    name === 'index' ? manifest.name : `${manifest.name}/${name}`,
    `${root}packages/${folder}/src/${name}.ts`,
  ]);
}

function createProgram(sources: string[]): ts.Program {
  const { config } = ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile);
  return ts.createProgram(sources, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
}

/** What the entries export when they run: only Aurelia's own definitions say for certain what is bindable. */
async function importAll(specifiers: string[]): Promise<Record<string, unknown>> {
  const id = `${root}packages/ui/everything.js`;
  const code = specifiers.map(specifier => `export * from '${specifier}';`).join('\n');
  const { module } = await runnerImport<Record<string, unknown>>(id, {
    root,
    resolve: { alias: sourceAliases },
    plugins: [
      {
        name: 'everything',
        resolveId: source => (source === id ? id : null),
        load: source => (source === id ? code : null),
      },
    ],
  });
  return module;
}

/** Reads the public surface of every package from its source. */
export async function readSurface(): Promise<PackageSurface[]> {
  const packages = globSync('*/package.json', { cwd: `${root}packages` })
    .map(path => dirname(path))
    .sort()
    .map(folder => {
      const manifest = JSON.parse(readFileSync(`${root}packages/${folder}/package.json`, 'utf8')) as Manifest;
      return { folder, manifest, entries: publicEntries(folder, manifest) };
    });
  const allEntries = packages.flatMap(({ entries }) => entries);
  const program = createProgram(allEntries.map(([, source]) => source));
  const checker = program.getTypeChecker();
  const values = await importAll(allEntries.map(([specifier]) => specifier));

  return packages.map(({ folder, manifest, entries }) => {
    const resources: Resource[] = [];
    const readEntry = ([specifier, source]: [string, string]): Entry => {
      const file = program.getSourceFile(source)!;
      const wholeExports = file.statements.filter(ts.isExportDeclaration).filter(statement => !statement.exportClause);
      const own = checker
        .getExportsOfModule(checker.getSymbolAtLocation(file)!)
        .filter(symbol => symbol.declarations![0]!.getSourceFile().fileName.startsWith(dirname(source)))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .map(symbol => ({
          name: symbol.name,
          symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
        }));
      resources.push(...own.flatMap(({ name, symbol }) => readResource(values[name], symbol, checker) ?? []));
      return {
        specifier,
        reExports: wholeExports
          .map(statement => (statement.moduleSpecifier as ts.StringLiteral).text)
          .filter(name => !name.startsWith('.')),
        declarations: [...new Set(own.flatMap(({ name, symbol }) => declarationsOf(name, symbol, checker)))],
      };
    };
    return {
      folder,
      name: manifest.name,
      stylesheets: Object.keys(manifest.exports)
        .filter(path => path.endsWith('.css'))
        .map(path => manifest.name + path.slice(1)),
      entries: entries.map(readEntry),
      resources,
    };
  });
}
