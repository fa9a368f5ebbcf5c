import base from '../packages/theme/src/base.css?inline';
import tokens from '../packages/theme/src/tokens.css?inline';
import layout from '../apps/storybook/src/support/layout.css?inline';

const components = import.meta.glob<string>(['../packages/*/src/styles.css', '!../packages/ui/**'], {
  query: '?inline',
  import: 'default',
  eager: true,
});

function toSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

const themeSheet = toSheet(tokens + base);
const componentSheet = toSheet(Object.values(components).join('\n'));

/** Every stylesheet of the library, and the examples' layout, for a document or a shadow root to adopt. */
export const sheets: CSSStyleSheet[] = [themeSheet, componentSheet, toSheet(layout)];

/** `components` shows what someone gets who installs one package and no theme. */
export function useStyles(choice: 'theme' | 'components' | 'none'): void {
  themeSheet.disabled = choice !== 'theme';
  componentSheet.disabled = choice === 'none';
  if (!document.adoptedStyleSheets.includes(themeSheet)) document.adoptedStyleSheets.push(...sheets);
}
