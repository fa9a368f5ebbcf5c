import { ancestry } from '@aurelia-a11y/core';
import { matches, parentOf } from '@aurelia-a11y/core/internal';

/** Elements that disable, hide, edit, drag or act for all that they hold, in the top layer too. */
const imposing =
  'a[href],label,summary,button,fieldset[disabled],[draggable=true],[contenteditable]:not([contenteditable=false]),' +
  '[aria-hidden=true],[aria-disabled=true],' +
  // Screen readers take the content of these roles for plain text.
  '[role=button],[role=link],[role=tab],[role=option],[role=checkbox],[role=radio],[role=switch],[role=img]';

/** The element itself, or else its nearest ancestor in which a layer takes on nothing from those around it. */
export function clearOfAncestors(element: HTMLElement): HTMLElement {
  const insideBody = ancestry(element).filter(node => !matches(node, 'html,body'));
  const outermost = insideBody.findLast(node => matches(node, imposing));
  return (parentOf(outermost) as HTMLElement | undefined) ?? element;
}
