import { addIdReference, type Dispose, ensureId, hasName, spokenText } from '@aurelia-a11y/core/internal';

/** Elements whose text is a name, or whose children must be of one kind or are styled by their position. */
const unfit = 'a,button,label,legend,summary,h1,h2,h3,h4,h5,h6,ul,ol,dl,table,svg,[role]';
const boundary = 'dialog,[popover]:not([role=menu]),[role$=dialog],[role=tabpanel],[role=region],[role=main]';

/** Puts the tip as near to the control as it can go, where it inherits the direction and theme, and is inside the same modal. */
export function insertTip(tip: HTMLElement, control: Element): void {
  let place = control;
  for (let outer = place.parentElement; outer && !outer.matches(boundary); outer = outer.parentElement) {
    if (outer.matches(unfit)) place = outer;
  }
  tip.slot = place.slot;
  place.after(tip);
}

function nameOf(control: HTMLElement): string {
  const { labels, type, value } = control as Partial<HTMLInputElement>;
  const parts = control.ariaLabel || !labels?.length ? [control] : [...labels];
  return (
    /^(button|submit|reset)$/.test(type!) && control.localName === 'input' ? value! : parts.map(spokenText).join(' ')
  ).trim();
}

/**
 * Makes the text the control's name if it has none, and else its description, unless that would only repeat the name.
 * `aria-description` needs no element, but gives way to `aria-describedby`, so beside the author's the tip must exist.
 */
export function describe(
  control: HTMLElement,
  text: string,
  isShown: boolean,
  getTip: () => HTMLElement,
): Dispose | undefined {
  const name = nameOf(control);
  if (name === text.trim()) return undefined;
  const isNamed = name || hasName(control) || control.title;
  if (isNamed && (isShown || control.matches('[aria-describedby],[aria-description]'))) {
    return addIdReference(control, 'aria-describedby', ensureId(getTip()));
  }
  const attribute = isNamed ? 'aria-description' : 'aria-label';
  control.setAttribute(attribute, text);
  // The app may have written its own since.
  return () => control.getAttribute(attribute) === text && control.removeAttribute(attribute);
}
