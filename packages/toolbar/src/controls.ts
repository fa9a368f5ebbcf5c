import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, matches, setAttribute } from '@aurelia-a11y/core/internal';
import { findItems, type RovingTabStop } from '@aurelia-a11y/focus/internal';

/** What is inside these has a Tab order of its own. */
const selfContained =
  '[popover],dialog,[role=dialog],[role=menu],[role=menubar],[role=toolbar],[role=tablist],[role=tree],[role=grid]';
/** These report a `tabIndex` of 0, and take no focus. */
const unfocusable = 'a:not([href],[tabindex]),[type=hidden]';

const watched: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributes: true,
  attributeFilter: ['disabled', 'hidden', 'href', 'style', 'tabindex'],
};

/** Whether the element is in the toolbar itself, and not in a popup or a group that stands there. */
export function isInBar(toolbar: HTMLElement, element: HTMLElement): boolean {
  return ancestry(element).find(node => matches(node, selfContained)) === toolbar;
}

/** Keeps whatever Tab would stop at in the toolbar under the one Tab stop, as it comes and goes. */
export function enlistControls(toolbar: HTMLElement, tabStop: RovingTabStop): Dispose {
  const releases = new Map<HTMLElement, Dispose>();
  const observer = new MutationObserver(records => {
    if (!records.every(isMoveOfTabStop)) survey();
  });

  function isMoveOfTabStop({ attributeName, target }: MutationRecord): boolean {
    return attributeName === 'tabindex' && releases.has(target as HTMLElement);
  }

  function isControl(element: HTMLElement): boolean {
    // Some engines give editable content a `tabIndex` of -1.
    const isStop = releases.has(element) || element.tabIndex >= 0 || element.contentEditable === 'true';
    return isStop && !matches(element, unfocusable) && isInBar(toolbar, element);
  }

  function enlist(control: HTMLElement): void {
    const ownTabIndex = control.getAttribute('tabindex');
    const release = disposeAll(tabStop.add(control), () => {
      setAttribute(control, 'tabindex', ownTabIndex);
      releases.delete(control);
    });
    releases.set(control, release);
  }

  function survey(): void {
    const controls = new Set<HTMLElement>();
    for (const element of findItems(toolbar, Boolean)) {
      if (isControl(element)) controls.add(element);
      if (element.shadowRoot) observer.observe(element.shadowRoot, watched);
      if (element.localName === 'slot') observer.observe((element.getRootNode() as ShadowRoot).host, watched);
    }
    for (const [control, release] of releases) {
      if (!controls.has(control)) release();
    }
    for (const control of controls) {
      if (!releases.has(control)) enlist(control);
    }
    tabStop.review();
  }

  // A fieldset around the toolbar enables its controls with no mutation inside.
  for (const node of ancestry(toolbar)) observer.observe(node, { attributes: true, attributeFilter: ['disabled'] });
  observer.observe(toolbar, watched);
  survey();
  return () => {
    observer.disconnect();
    for (const release of releases.values()) release();
  };
}
