// Builds every package into the root's dist/, as the one package `aurelia-a11y` that an install from git gives.
// It runs on the user's machine, so it is plain JavaScript for Node 20 and needs only TypeScript.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';
import { stylesheetsOf } from '../build/stylesheets.js';
import { inlineTemplates } from '../build/templates.js';

const { basename, dirname, relative } = posix;

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.base.json')).compilerOptions, '.');
const compilerOptions = { ...options, sourceMap: true, inlineSources: true };

function read(path) {
  return readFileSync(path, 'utf8');
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Points a file's imports of its own and its sibling packages at the built files. */
function withBuiltImports(text, target) {
  return text
    .replace(
      /(?<=(?:from |import |import\()')@aurelia-a11y\/([\w-]+)(?:\/([\w.-]+))?(?=')/g,
      (_, name, entry = 'index') => {
        const path = relative(dirname(target), `dist/${name}/${entry}.js`);
        return path.startsWith('.') ? path : `./${path}`;
      },
    )
    .replace(/(?<=(?:from |import |import\()')(\.[^']+)\.ts(?=')/g, '$1.js');
}

function compile(source, target) {
  const text = withBuiltImports(inlineTemplates(read(source), source).code, target);
  const settings = { fileName: basename(source), compilerOptions, reportDiagnostics: true };
  const code = ts.transpileModule(text, settings);
  const types = ts.transpileDeclaration(text, settings);
  const [error] = types.diagnostics;
  if (error) throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  write(`${target}.js`, code.outputText);
  write(`${target}.js.map`, code.sourceMapText);
  write(`${target}.d.ts`, types.outputText);
}

rmSync('dist', { recursive: true, force: true });
for (const folder of readdirSync('packages', { withFileTypes: true }).filter(entry => entry.isDirectory())) {
  const from = `packages/${folder.name}`;
  const to = `dist/${folder.name}`;
  for (const [file, css] of Object.entries(stylesheetsOf(folder.name))) write(`${to}/${file}`, css);
  for (const file of readdirSync(from)) {
    if (file === 'html-data.json') write(`${to}/${file}`, read(`${from}/${file}`));
    if (file !== 'src') continue;
    const sources = readdirSync(`${from}/src`, { recursive: true })
      .filter(path => path.endsWith('.ts'))
      .map(path => path.replaceAll(sep, '/'));
    for (const source of sources) compile(`${from}/src/${source}`, `${to}/${source.replace(/\.ts$/, '')}`);
  }
}
