import { commands, page } from 'vitest/browser';
import { controlContrast, focusContrast, textContrast } from './checks/contrast.ts';
import { shapesShow, statesShow } from './checks/forced-colours.ts';
import { focusStaysVisible, reflows, targetSizes, textDoubled, textFits, textSizes } from './checks/layout.ts';
import { noMotion } from './checks/motion.ts';
import type {} from './commands.ts';
import { allElements, finishAnimations } from './page.ts';

const doubleText = ':root { font-size: 200% !important }';
const textSpacing = `
  * { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }
  p { margin-block-end: 2em !important }`;

/** Puts the page, as it stands, through each condition that a user may bring, and lists what goes wrong. */
export async function findLookFaults(): Promise<string[]> {
  const faults = new Set<string>();
  const check = (condition: string, ...checks: (() => string[])[]): void => {
    finishAnimations();
    for (const fault of checks.flatMap(run => run())) faults.add(`${condition}: ${fault}`);
  };
  const { innerWidth, innerHeight } = window;

  try {
    await commands.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    for (const fault of noMotion()) faults.add(`reduced motion: ${fault}`);
    check('dark', textContrast, controlContrast, focusContrast);

    await commands.emulateMedia({ forcedColors: 'active' });
    check('forced colours', statesShow, shapesShow, focusContrast);

    await commands.emulateMedia({ colorScheme: 'light', forcedColors: 'none' });
    check('light', textContrast, controlContrast, focusContrast, targetSizes);

    const sizes = textSizes();
    await withCss(doubleText, () => check('200% text', () => textDoubled(sizes), textFits, reflows));

    // Short as well as narrow, as a zoomed window is, so that things scroll and sticky parts stick.
    await page.viewport(320, 400);
    await reposition();
    check('320 px', reflows, textFits, targetSizes, focusStaysVisible);
    await withCss(textSpacing, () => check('text spacing at 320 px', textFits, reflows));
  } finally {
    await commands.emulateMedia({ colorScheme: 'light', forcedColors: 'none', reducedMotion: 'no-preference' });
    await page.viewport(innerWidth, innerHeight);
    scrollTo(0, 0);
  }
  return [...faults];
}

async function withCss(css: string, run: () => void): Promise<void> {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const roots = [document, ...allElements().flatMap(element => element.shadowRoot ?? [])];
  for (const root of roots) root.adoptedStyleSheets.push(sheet);
  await reposition();
  run();
  for (const root of roots) root.adoptedStyleSheets = root.adoptedStyleSheets.filter(other => other !== sheet);
}

/** Script places a popup from resize observers, and a new size sets them off again. */
async function reposition(): Promise<void> {
  const frames = allElements().some(element => element.matches(':popover-open')) ? 3 : 0;
  for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
}
