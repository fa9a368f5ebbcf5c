import { activeElement, asFlag, asTarget, contains, findTarget, isShown, type Target } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  hasPage,
  isElement,
  parsedBindables,
  queryDeep,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { ILayerStack } from '../layers/layer-stack.ts';
import { focusFirst, forceFocus } from '../focusing/try-focus.ts';
import { rememberFocus, type ReturnFocus } from '../rescue/return-to-opener.ts';
import { focusInto, tabStops } from '../navigation/tab-stops.ts';
import { trapFocus } from '../layers/trap-focus.ts';
import { whenShown } from '../focusing/when-shown.ts';

function asFlagOrTarget(input: unknown, name: string): boolean | Target | undefined {
  const isTarget = isElement(input) || (typeof input === 'string' && !/^(true|false|)$/i.test(input));
  return (isTarget ? asTarget() : asFlag(true))(input, name);
}

/** Keeps Tab inside the element. */
export class FocusTrap {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-focus-trap',
    defaultProperty: 'active',
    bindables: parsedBindables('a11y-focus-trap', { active: asFlag(), initial: asTarget(), restore: asFlagOrTarget }),
  };

  /** Whether the trap holds focus. */
  active = true;
  /** What takes focus first. The default is the `autofocus` control, else the first one. */
  initial?: Target;
  /** Whether focus returns to where it was when the trap ends, or the target that it goes to. */
  restore: boolean | Target = true;

  private readonly host = resolveHost();
  private isAttached = false;
  /** Ends the trap, or the wait for its element to be shown. It is set while the trap is on. */
  private release?: Dispose;
  private returnFocus?: ReturnFocus;

  constructor() {
    // It notes the clicked control, which Safari does not focus.
    resolve(ILayerStack);
  }

  attaching(): void {
    this.isAttached = true;
    this.activeChanged();
  }

  detaching(): void {
    this.isAttached = false;
    this.activeChanged();
  }

  activeChanged(): void {
    if (this.active && this.isAttached && hasPage()) this.start();
    else this.end();
  }

  private start(): void {
    if (this.release) return;
    this.returnFocus ??= rememberFocus(this.host);
    this.release = whenShown(this.host, () => {
      if (!isShown(this.host)) return false;
      this.release = trapFocus(this.host);
      this.enter();
      return true;
    });
  }

  private enter(): void {
    const { host } = this;
    const initial = findTarget(this.initial, host);
    if (contains(host, initial) && focusInto(initial)) return;
    if (contains(host, activeElement())) return;
    if (!focusFirst([queryDeep(host, '[autofocus]'), ...tabStops(host)])) forceFocus(host);
  }

  private end(): void {
    if (!this.release) return;
    this.release();
    this.release = undefined;
    void this.leave(this.restore, this.host.getRootNode() as ParentNode);
  }

  private async leave(restore: boolean | Target, root: ParentNode): Promise<void> {
    // The control to return to may be shown or enabled by the very change that ends the trap.
    await afterRender();
    const { returnFocus } = this;
    const hasRestarted = !!this.release;
    if (hasRestarted || !returnFocus || !hasPage()) return;
    this.returnFocus = undefined;

    const active = activeElement();
    const hasAppMovedFocus = active !== document.body && !contains(this.host, active);
    if (hasAppMovedFocus || !restore) returnFocus(false);
    else if (restore === true) returnFocus();
    else returnFocus(findTarget(restore, root));
  }
}
