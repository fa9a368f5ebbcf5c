import { contrast, parseColour } from '../colour.ts';
import { focusStops, visit } from '../focus.ts';
import { backgroundOf, describe, isDisabled, lineage, ownText, seenElements } from '../page.ts';

const boxedInputs = `textarea, select, [role=combobox], [role=textbox],
  input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio], [type=range], [type=color], [type=file])`;

function shortfall(element: Element, what: string, ratio: number, needed: number): string[] {
  return ratio < needed ? [`${describe(element)}: ${what} has a contrast of ${ratio.toFixed(2)}, under ${needed}`] : [];
}

/** WCAG 1.4.3, with no allowance for large text. */
export function textContrast(): string[] {
  return seenElements()
    .filter(element => !isDisabled(element))
    .flatMap(element => {
      const hasText = ownText(element).length > 0 || element.matches(boxedInputs);
      if (!hasText) return [];
      const { color } = getComputedStyle(element, element.matches(':placeholder-shown') ? '::placeholder' : null);
      const opacity = lineage(element).reduce((product, box) => product * Number(getComputedStyle(box).opacity), 1);
      return shortfall(element, 'the text', contrast(parseColour(color), backgroundOf(element), opacity), 4.5);
    });
}

/** WCAG 1.4.11: the edge of an input, which may be drawn by a wrapper, and the icon of a button with no text. */
export function controlContrast(): string[] {
  const inputs = seenElements(boxedInputs).filter(input => !isDisabled(input));
  const icons = seenElements('button, [role=button]').filter(
    button => !isDisabled(button) && button.innerText.trim() === '',
  );
  return [
    ...inputs.flatMap(input =>
      shortfall(input, 'the edge', Math.max(...lineage(input).slice(0, 2).map(edgeContrast)), 3),
    ),
    ...icons.flatMap(button =>
      shortfall(button, 'the icon', contrast(parseColour(getComputedStyle(button).color), backgroundOf(button)), 3),
    ),
  ];
}

function edgeContrast(box: Element): number {
  const { borderBottomColor, borderBottomWidth, backgroundColor } = getComputedStyle(box);
  const edges = parseFloat(borderBottomWidth) > 0 ? [backgroundColor, borderBottomColor] : [backgroundColor];
  return Math.max(...edges.map(edge => contrast(parseColour(edge), backgroundOf(lineage(box)[1]))));
}

/** WCAG 2.4.7 and 1.4.11: an outline of 2 px, on the control or its wrapper, that stands out from what it is drawn on. */
export function focusContrast(): string[] {
  return visit(focusStops(), element => {
    const ringed = lineage(element)
      .slice(0, 3)
      .find(box => getComputedStyle(box).outlineStyle !== 'none');
    if (!ringed) return [`${describe(element)}: focus draws no outline`];
    const { outlineColor, outlineOffset, outlineStyle, outlineWidth } = getComputedStyle(ringed);
    // The browser's own ring has two tones, and shows on any background.
    if (outlineStyle === 'auto') return [];
    if (parseFloat(outlineWidth) < 2) return [`${describe(element)}: the focus ring is thinner than 2 px`];
    const behind = backgroundOf(parseFloat(outlineOffset) < 0 ? ringed : lineage(ringed)[1]);
    return shortfall(element, 'the focus ring', contrast(parseColour(outlineColor), behind), 3);
  });
}
