import { matches } from '@aurelia-a11y/core/internal';
import { fullscreenElement } from '@aurelia-a11y/focus/internal';

/** Elements whose text is a name, or whose children must be of one kind or are styled by their position. */
const unfit = 'a,button,label,legend,summary,h1,h2,h3,h4,h5,h6,ul,ol,dl,table,svg,[role]';
const boundary = 'dialog,[popover]:not([role=menu]),[role$=dialog],[role=tabpanel],[role=region],[role=main]';

/** Puts the tip as near to the control as it can go: it inherits the direction and theme, and is in the same modal. */
export function insertTip(tip: HTMLElement, control: Element): void {
  const fullscreen = fullscreenElement();
  let place = control;
  for (let outer = place.parentElement; outer && !matches(outer, boundary); outer = outer.parentElement) {
    if (outer === fullscreen) break;
    if (matches(outer, unfit)) place = outer;
  }
  tip.slot = place.slot;
  place.after(tip);
}
