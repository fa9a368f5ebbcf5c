import { createElement as h, type CSSProperties, type ReactElement, useEffect, useState } from 'react';
import css from '../../packages/theme/src/tokens.css?raw';

const tokens = [...css.matchAll(/^\s*(--a11y-[\w-]+): (.+);$/gm)].map(([, name, value]) => ({
  name: name!,
  value: value!,
}));

/** The property that shows off a token, by a part of its name. */
const sampleProperties: [RegExp, keyof CSSProperties][] = [
  [/-color-/, 'background'],
  [/-radius/, 'borderRadius'],
  [/-shadow/, 'boxShadow'],
  [/-space|-control-size/, 'inlineSize'],
  [/-font-family/, 'fontFamily'],
  [/-font-size/, 'fontSize'],
  [/-font-weight/, 'fontWeight'],
];

function samples(name: string): ReactElement[] {
  const property = sampleProperties.find(([pattern]) => pattern.test(name))?.[1];
  if (!property) return [];
  const style = { [property]: `var(${name})` };
  if (property.startsWith('font')) return [h('span', { style }, 'Aa')];
  const swatch = h('span', { className: 'swatch', style });
  return property === 'background'
    ? ['light', 'dark'].map(scheme => h('span', { 'data-a11y-theme': scheme }, swatch))
    : [h('span', null, swatch)];
}

function Row({ name, value }: { name: string; value: string }): ReactElement {
  const [edited, setEdited] = useState(value);
  useEffect(() => {
    const { style } = document.documentElement;
    if (edited !== value) style.setProperty(name, edited);
    return () => void style.removeProperty(name);
  }, [name, value, edited]);

  return h(
    'tr',
    null,
    h('th', { scope: 'row' }, h('code', null, name)),
    h(
      'td',
      null,
      h('input', {
        'aria-label': name,
        value: edited,
        placeholder: value,
        spellCheck: false,
        onChange: event => setEdited(event.target.value),
      }),
    ),
    h('td', null, h('div', { className: 'samples', 'aria-hidden': true }, ...samples(name))),
  );
}

/** The tokens whose names match, read from `tokens.css`. An edit applies to the whole page until the reader leaves it. */
export function TokenTable({ label, matching }: { label: string; matching: RegExp }): ReactElement {
  return h(
    'table',
    { className: 'token-table', 'aria-label': label },
    h('thead', null, h('tr', null, ...['Token', 'Value', 'Sample'].map(title => h('th', { scope: 'col' }, title)))),
    h('tbody', null, ...tokens.filter(({ name }) => matching.test(name)).map(token => h(Row, token))),
  );
}
