import { labelPart } from '@aurelia-a11y/control/internal';
import { addIdReference, type Dispose, disposeAll, setAttribute } from '@aurelia-a11y/core/internal';

/** Names the control. Where there are chips, `chipsId` is the element that lists them, and describes it. */
export function labelControl(host: HTMLElement, control: HTMLElement, chipsId?: string): Dispose {
  const links = [labelPart(host, control)];
  if (chipsId) links.push(addIdReference(control, 'aria-describedby', chipsId));
  const wrapper = chipsId && host.closest('label:not([for])');
  if (wrapper) {
    // It would belong to the first button inside it, and a click on it would remove that chip.
    setAttribute(wrapper, 'for', control.id);
    links.push(() => setAttribute(wrapper, 'for', null));
  }
  return disposeAll(...links);
}
