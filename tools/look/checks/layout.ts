import { focusStops, visit } from '../focus.ts';
import { controlSelector, describe, isInTopLayer, lineage, ownText, seenElements } from '../page.ts';

/** Content that WCAG 1.4.10 lets scroll sideways on its own: a toolbar of tabs, code, a table, a field's value. */
const mayScrollSideways = '[role=tablist], [role=toolbar], pre, :has(> table), input, textarea, select';

/** WCAG 1.4.10: nothing needs scrolling in two directions, and no popup leaves the screen. */
export function reflows(): string[] {
  const { clientWidth, scrollWidth } = document.documentElement;
  const page =
    scrollWidth > clientWidth ? [`the page is ${scrollWidth} px wide, in a window of ${clientWidth} px`] : [];
  return page.concat(
    seenElements().flatMap(element => {
      const { overflowX, position } = getComputedStyle(element);
      const { left, right } = element.getBoundingClientRect();
      if ((position === 'fixed' || isInTopLayer(element)) && (left < -1 || right > innerWidth + 1))
        return `${describe(element)}: leaves the screen`;
      const scrolls = /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth + 1;
      const mayScroll = element.matches(mayScrollSideways) || snapsToPanelsThatFit(element);
      return scrolls && !mayScroll ? `${describe(element)}: scrolls sideways` : [];
    }),
  );
}

/** A carousel: each of its panels is read with no scrolling sideways. */
function snapsToPanelsThatFit(element: Element): boolean {
  const snaps = getComputedStyle(element).scrollSnapType === 'x mandatory';
  return snaps && [...element.children].every(panel => panel.scrollWidth <= element.clientWidth + 1);
}

/** WCAG 1.4.4 and 1.4.12: no text is cut off by a box, or spills out of the control or the painted box that holds it. */
export function textFits(): string[] {
  return seenElements(':not(option, textarea)').flatMap(element =>
    ownText(element).flatMap(text => {
      const range = new Range();
      range.selectNode(text);
      const box = boxThatCuts(element, range.getBoundingClientRect());
      return box ? `${describe(element)}: the text does not fit in ${describe(box)}` : [];
    }),
  );
}

function boxThatCuts(element: Element, text: DOMRect): Element | undefined {
  // A font's glyph box may stand a little proud of a tight line.
  const slack = parseFloat(getComputedStyle(element).fontSize) / 4;
  for (const box of lineage(element).filter(box => !box.matches('body, html'))) {
    const { overflowX, overflowY, backgroundColor, display, position } = getComputedStyle(box);
    if (/auto|scroll/.test(overflowX + overflowY)) return undefined;
    const holds =
      /hidden|clip/.test(overflowX + overflowY) ||
      backgroundColor !== 'rgba(0, 0, 0, 0)' ||
      box.matches(controlSelector);
    const { top, right, bottom, left } = box.getBoundingClientRect();
    const spills =
      text.left < left - 1 || text.right > right + slack || text.top < top - slack || text.bottom > bottom + slack;
    if (holds && spills && !/^(inline|contents)$/.test(display)) return box;
    if (position === 'fixed') return undefined;
  }
  return undefined;
}

export function textSizes(): Map<Element, number> {
  return new Map(
    seenElements()
      .filter(element => ownText(element).length > 0)
      .map(element => [element, parseFloat(getComputedStyle(element).fontSize)]),
  );
}

/** WCAG 1.4.4: text follows the user's font size, as a size in px does not. */
export function textDoubled(before: Map<Element, number>): string[] {
  return [...textSizes()]
    .filter(([element, size]) => size < (before.get(element) ?? 0) * 1.99)
    .map(([element]) => `${describe(element)}: the text did not double`);
}

/** WCAG 2.5.8, with no allowance for spacing. A link in a sentence is exempt, and a label counts for its control. */
export function targetSizes(): string[] {
  return seenElements(controlSelector)
    .filter(target => !isInSentence(target))
    .flatMap(target => {
      const boxes = [target, ...((target as HTMLInputElement).labels ?? [])].map(box => box.getBoundingClientRect());
      if (boxes.some(({ width, height }) => Math.min(width, height) >= 23.99)) return [];
      return `${describe(target)}: the target is ${Math.round(boxes[0]!.width)} by ${Math.round(boxes[0]!.height)} px, under 24`;
    });
}

function isInSentence(target: Element): boolean {
  return getComputedStyle(target).display === 'inline' && ownText(target.parentElement ?? target).length > 0;
}

/** WCAG 2.4.11, forwards and backwards: the middle of the focused control is on screen, and under nothing sticky. */
export function focusStaysVisible(): string[] {
  const stops = focusStops();
  return visit([...stops, ...stops.toReversed()], element => {
    const { top, right, bottom, left } = element.getClientRects()[0] ?? element.getBoundingClientRect();
    if (bottom <= 0 || right <= 0 || top >= innerHeight || left >= innerWidth)
      return [`${describe(element)}: has focus off the screen`];
    const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
    const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
    const hit = (element.getRootNode() as Document).elementFromPoint(x, y);
    const own = lineage(element);
    // A popup does not count: it closes when focus leaves it, or the user dismisses it.
    const cover =
      hit &&
      lineage(hit).find(
        box => /sticky|fixed/.test(getComputedStyle(box).position) && !isInTopLayer(box) && !own.includes(box),
      );
    return cover ? [`${describe(element)}: has focus behind ${describe(cover)}`] : [];
  });
}
