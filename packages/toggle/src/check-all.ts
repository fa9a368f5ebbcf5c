import { ancestry, asTarget, contains, findTarget, type Target, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  hasPage,
  listen,
  matches,
  matchesState,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { findItems } from '@aurelia-a11y/focus/internal';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { isCheckbox, verifyCheckbox } from './checkbox.ts';
import { watchChecked } from './watch-checked.ts';

const watchedChanges: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributeFilter: ['checked', 'disabled', 'aria-disabled', 'aria-readonly', 'hidden', 'style'],
};

/** These sum up other checkboxes, and so count for nothing in a check-all further out. */
const checkAlls = /* @__PURE__ */ new WeakSet<Element>();

/** Makes a checkbox checked, mixed or clear as the checkboxes inside its target are, and sets them all. */
export class CheckAll {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-check-all',
    defaultProperty: 'target',
    noMultiBindings: true,
    bindables: parsedBindables('a11y-check-all', { target: asTarget() }),
  };

  /** The element around the checkboxes, or a selector for it. */
  target?: Target;

  private readonly host = resolveHost() as HTMLInputElement;
  private readonly watchers = new Map<HTMLInputElement, Dispose>();
  private list: HTMLElement | null = null;
  /** Set while the attribute is at work. */
  private observer?: MutationObserver;
  private isRefreshPending = false;
  private resetTimer?: ReturnType<typeof setTimeout>;
  private stop?: Dispose;

  attached(): void {
    const { host } = this;
    if (!verifyCheckbox(host, 'a11y-check-all') || !hasPage()) return;
    checkAlls.add(host);
    this.observer = new MutationObserver(records => this.onMutations(records));
    this.stop = disposeAll(
      // Capturing, so that the app's own listener finds the checkboxes set.
      listen(host, 'change', () => this.setAll(host.checked), true),
      listen(host.getRootNode(), 'reset', () => this.onReset(), true),
    );
    this.targetChanged();
  }

  detaching(): void {
    this.stop?.();
    this.observer?.disconnect();
    this.observer = undefined;
    this.list = null;
    this.watch([]);
    clearTimeout(this.resetTimer);
  }

  targetChanged(): void {
    this.refreshSoon();
    void afterRender().then(() => {
      if (!this.observer || this.list || typeof this.target !== 'string') return;
      warn(`a11y-check-all finds no "${this.target}". Give it the element around the checkboxes.`, this.host);
    });
  }

  private readonly refreshSoon = (): void => {
    if (this.isRefreshPending) return;
    this.isRefreshPending = true;
    void afterRender().then(() => {
      this.isRefreshPending = false;
      this.refresh();
    });
  };

  private refresh(): void {
    const { host, observer } = this;
    if (!observer) return;
    const boxes = this.findBoxes();
    this.watch(boxes);
    const roots = new Set([host, this.list ?? host, ...boxes].map(element => element.getRootNode()));
    for (const root of roots) observer.observe(root, watchedChanges);

    const checkedCount = boxes.filter(box => box.checked).length;
    host.checked = checkedCount > 0 && checkedCount === boxes.length;
    host.indeterminate = checkedCount > 0 && checkedCount < boxes.length;
  }

  private setAll(isChecked: boolean): void {
    // Aurelia's `batch` would save work here, but it corrupts a `repeat.for` over the bound array.
    for (const box of this.findBoxes()) {
      if (box.checked === isChecked) continue;
      box.checked = isChecked;
      // Not `click()`, which would also reach the handler of a row around the checkbox.
      for (const type of ['input', 'change']) box.dispatchEvent(new Event(type, { bubbles: true }));
    }
    this.refresh();
  }

  private findBoxes(): HTMLInputElement[] {
    const list = findList(this.target, this.host);
    this.list = list;
    return list ? (findItems(list, element => isMember(element, list)) as HTMLInputElement[]) : [];
  }

  private watch(boxes: HTMLInputElement[]): void {
    const { watchers } = this;
    const wanted = new Set(boxes);
    for (const [box, stop] of watchers) {
      if (wanted.has(box)) continue;
      stop();
      watchers.delete(box);
    }
    for (const box of boxes) {
      if (!watchers.has(box)) watchers.set(box, watchChecked(box, this.refreshSoon));
    }
  }

  private onMutations(records: MutationRecord[]): void {
    const { list } = this;
    const concernsList = ({ target }: MutationRecord): boolean => {
      const element = (target as Partial<ShadowRoot>).host ?? (target as Element);
      return contains(list, element) || contains(element, list);
    };
    if (!list?.isConnected || records.some(concernsList)) this.refreshSoon();
  }

  private onReset(): void {
    this.refreshSoon();
    // When the user presses a reset button, microtasks run before the form has reset its controls.
    clearTimeout(this.resetTimer);
    this.resetTimer = setTimeout(this.refreshSoon);
  }
}

function findList(target: Target | undefined, host: HTMLElement): HTMLElement | null {
  // `findTarget` would warn of a malformed selector at each refresh.
  const isMalformed = typeof target === 'string' && !matchesState(host, `${target},*`);
  return isMalformed ? null : findTarget(target, host);
}

function isMember(element: HTMLElement, list: HTMLElement): boolean {
  if (!isCheckbox(element) || checkAlls.has(element)) return false;
  if (matches(element, ':disabled,[aria-disabled=true],[aria-readonly=true]')) return false;
  // A row that a filter hides is left alone. A list that is folded away whole is not.
  const path = ancestry(element);
  return !path.slice(0, path.indexOf(list)).some(node => node.hidden || node.style.display === 'none');
}
