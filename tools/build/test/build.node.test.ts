import { expect, test } from 'vitest';
import { shortenPrivateNames } from '../private-names.js';
import { stylesheetsOf, withoutLayers } from '../stylesheets.js';
import { squeeze } from '../templates.js';

const words = code => code.replace(/\s+/g, ' ').replace(/ (?=[;.()])/g, '');

test('a template loses its layout and comments, and keeps the spaces within a line', () => {
  const html = `<!-- Why -->\n<p\n  a="1"\n  b="x > 1"\n>\n  <b>One</b> two\n  three\n  <input a="1" />\n  <path />\n</p>\n`;

  expect(squeeze(html)).toBe('<p a="1" b="x > 1"><b>One</b> two three<input a="1"><path /></p>');
});

test('private members get short names, and all code keeps its position', () => {
  const code = 'class A { private count = 0; open = 1; private bump() { return () => this.count + this.open; } }';

  const result = shortenPrivateNames(code);

  expect(words(result)).toBe('class A { private _0 = 0; open = 1; private _1() { return() => this._0 + this.open; } }');
  expect(result).toHaveLength(code.length);
});

test('a destructured member keeps its local name, and a field with no value goes', () => {
  const code = 'class A { private count?: number; private step = 1; read() { const { count = 0, step: by } = this; } }';

  expect(words(shortenPrivateNames(code))).toBe(
    'class A { private _1 = 1; read() { const { _0: count = 0, _1 : by } = this; } }',
  );
});

test.for([
  ['read from another object', 'class A { private count = 0; same(other: A) { return other.count; } }'],
  ['destructured from another object', 'class A { private count = 0; read(other: A) { const { count } = other; } }'],
  ['named in a template', 'const template = "<p>${count}</p>"; class A { private count = 0; }'],
  ['called by Aurelia', 'class A { private valueChanged() {} }'],
  ['in an heir', 'class A extends B { private count = 0; }'],
  ['that another `this` has too', 'class A { private count = 0; other = { read() { return this.count; } }; }'],
])('a private member keeps its name if it is %s', ([, code]) => {
  expect(shortenPrivateNames(code)).toBe(code);
});

test('the unlayered twin has the same rules, in no layer', () => {
  expect(withoutLayers('@layer a, b;\n\n@layer b {\n  p {\n    top: 0;\n  }\n}\n')).toBe('p {\n  top: 0;\n}\n');
});

test('a published stylesheet imports nothing, and its twin has no layer', () => {
  const sheets = stylesheetsOf('ui');

  expect(sheets['styles.css']).toMatch(/@layer[^]*a11y-tab/);
  expect(sheets['styles.css']).not.toContain('@import');
  expect(sheets['styles.unlayered.css']).toContain('a11y-tab');
  expect(sheets['styles.unlayered.css']).not.toContain('@layer');
});
