import { type Colour, contrast, over, parseColour } from '../colour.ts';
import {
  allElements,
  backgroundOf,
  controlSelector,
  describe,
  finishAnimations,
  isInTopLayer,
  isSeen,
  lineage,
  seenElements,
} from '../page.ts';

const states = ['aria-selected', 'aria-checked', 'aria-pressed', 'aria-current', 'aria-disabled', 'aria-invalid'];
const parts = [null, '::before', '::after'];

/** Forced colours drop backgrounds and shadows, so a state must differ from its opposite in something that is left. */
export function statesShow(): string[] {
  const marked = states.flatMap(state =>
    seenElements(`[${state}]:not([${state}=false])`)
      // The browser draws the state of its own checkboxes and radios, and an error's text marks their group.
      .filter(element => element.matches(controlSelector) && !element.matches('[type=checkbox], [type=radio]'))
      .filter(
        element =>
          !differsFromPeer(element, peer => !peer.matches(`[${state}]:not([${state}=false])`)) &&
          !differsWithout(element, state),
      )
      .map(element => `${describe(element)}: ${state} does not show`),
  );

  const active = seenElements('[aria-activedescendant]')
    .flatMap(
      owner => (owner.getRootNode() as Document).getElementById(owner.getAttribute('aria-activedescendant')!) ?? [],
    )
    .filter(option => isSeen(option) && peersOf(option).length > 0 && !differsFromPeer(option, () => true))
    .map(option => `${describe(option)}: the active option does not show`);

  return [...marked, ...active];
}

function peersOf(element: Element): HTMLElement[] {
  const group =
    element.closest('[role=tablist], [role=menu], [role=listbox], [role=toolbar], [role=radiogroup], nav') ??
    element.parentElement;
  return seenElements(element.localName).filter(
    peer => peer !== element && peer.role === element.role && group?.contains(peer),
  );
}

function differsFromPeer(element: Element, isOpposite: (peer: Element) => boolean): boolean {
  const opposites = peersOf(element).filter(isOpposite);
  const own = paint(element);
  return opposites.length > 0 && opposites.every(peer => paint(peer) !== own);
}

function differsWithout(element: Element, state: string): boolean {
  const value = element.getAttribute(state)!;
  const own = paint(element);
  element.setAttribute(state, 'false');
  finishAnimations();
  const differs = paint(element) !== own;
  element.setAttribute(state, value);
  finishAnimations();
  return differs;
}

/** All that is drawn for an element and inside it, but for the words themselves and the ring of real focus. */
function paint(element: Element): string {
  const behind = backgroundOf(lineage(element)[1]);
  const marks = [element, ...allElements(element)]
    .filter(isSeen)
    .flatMap(box =>
      drawnStyles(box).flatMap(style => [
        `text ${style.color} ${style.fontWeight} ${style.textDecorationLine} ${style.opacity}`,
        `turn ${style.rotate} ${style.transform}`,
        `image ${style.maskImage} ${style.backgroundImage} ${box instanceof SVGElement}`,
        ...(shows(style.backgroundColor, behind) ? [`fill ${style.backgroundColor}`] : []),
        ...(style.outlineStyle !== 'none' && !box.matches(':focus-visible') ? [`outline ${style.outline}`] : []),
        ...['top', 'right', 'bottom', 'left']
          .filter(
            side =>
              parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0 &&
              shows(style.getPropertyValue(`border-${side}-color`), behind),
          )
          .map(side => `${side} ${style.getPropertyValue(`border-${side}`)}`),
        ...(/^".+"/.test(style.content) ? [`content ${style.content}`] : []),
      ]),
    );
  return [...new Set(marks)].sort().join();
}

function drawnStyles(element: Element): CSSStyleDeclaration[] {
  return parts
    .map(part => getComputedStyle(element, part))
    .filter(
      style =>
        style.content !== 'none' && style.display !== 'none' && style.visibility === 'visible' && style.opacity !== '0',
    );
}

function shows(colour: string, behind: Colour): boolean {
  return contrast(over(parseColour(colour), behind), behind) > 1.5;
}

/** A popup that only a shadow sets apart melts into the page, and an icon that is a masked background goes blank. */
export function shapesShow(): string[] {
  return seenElements().flatMap(element => {
    const edgeless =
      isInTopLayer(element) &&
      element.innerText.trim() !== '' &&
      ![element, ...allElements(element)].slice(0, 4).some(hasEdge);
    const blank = drawnStyles(element).some(
      style => style.maskImage.startsWith('url') && !shows(style.backgroundColor, backgroundOf(lineage(element)[1])),
    );
    return [
      ...(edgeless ? [`${describe(element)}: the popup has no edge`] : []),
      ...(blank ? [`${describe(element)}: the icon is blank`] : []),
    ];
  });
}

function hasEdge(element: Element): boolean {
  const { borderWidth, outlineStyle } = getComputedStyle(element);
  return (
    !element.matches(controlSelector) &&
    (borderWidth !== '0px' || (outlineStyle !== 'none' && !element.matches(':focus-visible')))
  );
}
