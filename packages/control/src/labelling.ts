import { warn } from '@aurelia-a11y/core';
import {
  addIdReference,
  afterRender,
  type Dispose,
  disposeAll,
  ensureId,
  hasName,
  hasPage,
  listen,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { isInField } from './control.ts';

/** The element that has the control's role. Only a native one has `labels`. */
type Part = HTMLElement & { labels?: NodeListOf<HTMLLabelElement> | null };

const description = 'aria-describedby';
const handedOn = ['aria-label', 'aria-labelledby', description];

/**
 * Names and describes the part from the host's ARIA attributes, and from each `<label>` for the host or the part.
 * References that a field has put on the part stay. A click on a label calls `focus`.
 */
export function labelPart(host: HTMLElement, part: Part, focus: () => void = () => part.focus()): Dispose {
  /** What the author wrote on the host. */
  const given = new Map<string, string | null>();
  let unlink: Dispose | undefined;
  let isActive = true;

  function take(name: string): void {
    const value = host.getAttribute(name);
    given.set(name, value);
    // An element with no role may not have a name. An emptied attribute still tells when a binding clears it.
    if (value && name !== description) setAttribute(host, name, '');
  }

  function link(): void {
    unlink?.();
    const links = [...given].flatMap(([name, value]) => (value ? handOn(part, name, value) : []));
    const isNamed = given.get('aria-label') || given.get('aria-labelledby');
    for (const label of unlinkedLabels(host, part)) {
      if (!isNamed) links.push(addIdReference(part, 'aria-labelledby', ensureId(label)));
      links.push(
        listen(label, 'click', ({ target }) => {
          // A label around the control also hears the clicks within it.
          if (target === label || !label.contains(host)) focus();
        }),
      );
    }
    unlink = disposeAll(...links);
  }

  function onMutations(records: MutationRecord[], self: MutationObserver): void {
    handedOn.filter(name => records.some(record => record.attributeName === name)).forEach(take);
    self.takeRecords();
    link();
  }

  handedOn.forEach(take);
  link();
  const observer = hasPage() ? new MutationObserver(onMutations) : undefined;
  // The control's own label is a child that comes and goes.
  observer?.observe(host, { attributes: true, attributeFilter: [...handedOn, 'id'], childList: true });
  void afterRender().then(() => {
    if (!isActive) return;
    // A label that follows the control may have been rendered after it.
    link();
    warnIfNameless(host, part);
  });

  return () => {
    isActive = false;
    observer?.disconnect();
    unlink?.();
    for (const [name, value] of given) if (value) setAttribute(host, name, value);
  };
}

function handOn(part: Part, name: string, value: string): Dispose[] {
  if (name !== 'aria-label') return value.split(/\s+/).map(id => addIdReference(part, name, id));
  setAttribute(part, name, value);
  return [() => setAttribute(part, name, null)];
}

/** The labels that the browser does not tie to the part by itself: those for the host, or for a part that is not native. */
function unlinkedLabels(host: HTMLElement, part: Part): HTMLLabelElement[] {
  const isNative = 'labels' in part;
  if (isNative && !host.id) return [];
  const ids = isNative ? [host.id] : [host.id, part.id];
  const labels = [...(host.getRootNode() as ParentNode).querySelectorAll('label')];
  return labels.filter(label => (label.htmlFor ? ids.includes(label.htmlFor) : !isNative && label.contains(host)));
}

function warnIfNameless(host: HTMLElement, part: Part): void {
  // A field has its own warning for when it cannot name its control.
  if (hasName(part) || part.labels?.length || isInField(host)) return;
  const fix = 'Set label, aria-label or aria-labelledby, or put it in an a11y-field.';
  warn(`${host.localName} has no accessible name. ${fix}`, host);
}
