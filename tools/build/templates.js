import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const templateImport = /^import (\w+) from '(\.[^']+\.html)\?raw';$/gm;

/**
 * Drops comments and layout from markup. As in JSX, white space that holds a line break goes where it touches a tag.
 * @param {string} html
 * @returns {string}
 */
export function squeeze(html) {
  return html
    .replace(/<!--[^]*?-->/g, '')
    .replace(/\s*\n\s*(?=<|\/?>)|(?<=>)\s*\n\s*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/(<(?:input|br|hr|img|col)\b(?:[^>"]|"[^"]*")*?) ?\/>/g, '$1>');
}

/**
 * Turns each `import template from './x.html?raw'` into a constant. Every other line keeps its place.
 * @param {string} code
 * @param {string} path
 * @returns {{ code: string, templates: { path: string, html: string }[] }}
 */
export function inlineTemplates(code, path) {
  /** @type {{ path: string, html: string }[]} */
  const templates = [];
  const inlined = code.replace(templateImport, (_, name, relativePath) => {
    const templatePath = resolve(dirname(path), relativePath);
    const html = squeeze(readFileSync(templatePath, 'utf8'));
    templates.push({ path: templatePath, html });
    return `const ${name} = ${JSON.stringify(html)};`;
  });
  return { code: inlined, templates };
}
