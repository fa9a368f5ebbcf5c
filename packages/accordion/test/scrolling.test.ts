import { reveal } from '@aurelia-a11y/focus/internal';
import { click, press, settled } from '@tools/test-kit';
import { describe, expect, onTestFinished, test } from 'vitest';
import styles from '../src/styles.css?inline';
import { expectOpen, header, renderAccordion } from './support.ts';

const top = (element: Element) => element.getBoundingClientRect().top;

async function atRest() {
  await settled();
  await Promise.allSettled(document.getAnimations().map(animation => animation.finished));
  await settled();
}

describe.for([
  ['the page, unstyled', '', ''],
  ['the page, animated, with smooth scrolling', `${styles} html { scroll-behavior: smooth }`, ''],
  ['a box, animated', styles, 'height: 300px; overflow: auto'],
])('below a long open item in %s', ([, css, box]) => {
  async function start() {
    onTestFinished(() => scrollTo({ top: 0, behavior: 'instant' }));
    const app = await renderAccordion(
      `<style>${css}</style>
      <div style="${box}">
        <div style="height: 600px"></div>
        <a11y-accordion>
          <a11y-accordion-item title="long" expanded><div style="height: 2000px"></div><button click.trigger="open = true">Next</button></a11y-accordion-item>
          <a11y-accordion-item title="next" expanded.bind="open"><p id="match">Match</p></a11y-accordion-item>
        </a11y-accordion>
        <div style="height: 3000px"></div>
      </div>`,
      { open: false },
    );
    const next = header('next').element() as HTMLElement;
    await atRest();
    next.scrollIntoView({ block: 'center', behavior: 'instant' });
    await settled();
    return { ...app, next };
  }

  test.for(['click', 'Enter', 'Space', 'binding'])('the header stays in place on %s', async way => {
    const { state, next } = await start();
    const before = top(next);
    next.focus();
    if (way === 'click') await click(next);
    else if (way === 'binding') state.open = true;
    else await press(way);
    await expectOpen('next');
    await atRest();
    expect(Math.abs(top(next) - before)).toBeLessThan(3);
  });

  test('both headers stay in view when a button in the long item opens the next', async () => {
    const { next } = await start();
    await click(header('Next'));
    await expectOpen('next');
    await atRest();
    expect(header('long').element()).toHaveFocus();
    for (const button of [header('long').element(), next]) {
      expect(top(button)).toBeGreaterThan(-1);
      expect(top(button)).toBeLessThan(box ? 300 : innerHeight);
    }
  });

  test('a match stays where it is scrolled to', async () => {
    await start();
    const match = document.getElementById('match');
    reveal(match);
    match.scrollIntoView({ behavior: 'instant' });
    const before = top(match);
    await atRest();
    expect(Math.abs(top(match) - before)).toBeLessThan(2);
  });
});
