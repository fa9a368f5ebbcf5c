import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const packagesFolder = fileURLToPath(new URL('../../packages', import.meta.url));

/**
 * The text of each stylesheet that a package exports, by its file name. Each stands alone, with no `@import`.
 * @param {string} name The package's folder
 * @returns {Record<string, string>}
 */
export function stylesheetsOf(name) {
  const { exports } = JSON.parse(readFileSync(join(packagesFolder, name, 'package.json'), 'utf8'));
  const files = Object.keys(exports).flatMap(path => (path.endsWith('.css') ? path.slice('./'.length) : []));
  return Object.fromEntries(
    files.map(file => {
      const css = flatten(join(packagesFolder, name, 'src', file.replace('.unlayered', '')));
      return [file, file.includes('.unlayered') ? withoutLayers(css) : css];
    }),
  );
}

/**
 * @param {string} path
 * @param {Set<string>} seen
 * @returns {string}
 */
function flatten(path, seen = new Set()) {
  if (seen.has(path)) return '';
  if (!existsSync(path)) throw new Error(`${path} is imported or exported, but does not exist.`);
  seen.add(path);
  return readFileSync(path, 'utf8').replace(/^@import '(.+)';\r?\n/gm, (_, specifier) => {
    const [, name, file] = /^@aurelia-a11y\/([^/]+)\/(.+)$/.exec(specifier) ?? [];
    return flatten(name && file ? join(packagesFolder, name, 'src', file) : resolve(dirname(path), specifier), seen);
  });
}

/**
 * Takes the rules out of their cascade layers. It relies on Prettier's layout, where a top-level block ends in column 1.
 * @param {string} css
 * @returns {string}
 */
export function withoutLayers(css) {
  return css
    .replace(/^@layer [^{;]+;\s*/gm, '')
    .replace(/^@layer [^{;]+\{\r?\n([^]*?)^\}\r?\n/gm, (_, rules) => rules.replace(/^ {2}/gm, ''));
}
