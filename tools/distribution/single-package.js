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

const formats = [
  { extension: 'js', types: 'd.ts', module: ts.ModuleKind.ESNext },
  // Jest loads packages with `require`.
  { extension: 'cjs', types: 'd.cts', module: ts.ModuleKind.CommonJS },
];

function read(path) {
  return readFileSync(path, 'utf8');
}

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Points a file's imports of its own and its sibling packages at the built files. */
function withBuiltImports(text, target, extension) {
  return text
    .replace(
      /(?<=(?:from |import |import\()')@aurelia-a11y\/([\w-]+)(?:\/([\w.-]+))?(?=')/g,
      (_, name, entry = 'index') => {
        const path = relative(dirname(target), `dist/${name}/${entry}.${extension}`);
        return path.startsWith('.') ? path : `./${path}`;
      },
    )
    .replace(/(?<=(?:from |import |import\()')(\.[^']+)\.ts(?=')/g, `$1.${extension}`);
}

function writeCode(text, source, target, { extension, module }) {
  const { outputText, sourceMapText } = ts.transpileModule(withBuiltImports(text, target, extension), {
    // The source's extension decides that of the map which the output names.
    fileName: basename(source).replace(/ts$/, extension.replace('js', 'ts')),
    compilerOptions: { ...compilerOptions, module, verbatimModuleSyntax: false },
  });
  write(`${target}.${extension}`, outputText);
  write(`${target}.${extension}.map`, sourceMapText);
}

function declarationsOf(text, source) {
  const settings = { fileName: basename(source), compilerOptions: options, reportDiagnostics: true };
  const { outputText, diagnostics } = ts.transpileDeclaration(text, settings);
  const [error] = diagnostics;
  if (error) throw new Error(`${source}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`);
  return outputText;
}

function compile(source, target) {
  const text = inlineTemplates(read(source), source).code;
  const declarations = declarationsOf(text, source);
  for (const format of formats) {
    writeCode(text, source, target, format);
    write(`${target}.${format.types}`, withBuiltImports(declarations, target, format.extension));
  }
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
