import { activeElement, asTarget, findTarget, type Target } from '@aurelia-a11y/core';
import { afterRender, disposeAll, hasPage, listen, matches, whileAppRuns } from '@aurelia-a11y/core/internal';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { ConnectableSwitcher, IObserverLocator } from '@aurelia/runtime';
import { isTabbable } from 'tabbable';
import { focusInto, tabStops } from '../navigation/tab-stops.ts';
import { watchFocus } from '../rescue/watch-focus.ts';

export type Modality = 'keyboard' | 'pointer';

export interface IFocusManager {
  /** The focused element, inside open shadow roots too. Observable. */
  readonly activeElement: HTMLElement | null;
  /** What the user last worked with. Observable. */
  readonly modality: Modality;
  /** Waits for rendering, then focuses the target or the first control inside it. False if nothing took focus. */
  focus(target: Target | null | undefined): Promise<boolean>;
  /** What Tab visits inside the root, in order. */
  tabbables(root?: Target): HTMLElement[];
}

/** One of these alone is part of a click, or of switching windows. */
const modifierKeys = ['Shift', 'Control', 'Alt', 'Meta'];

class FocusManager implements IFocusManager {
  declare readonly activeElement: HTMLElement | null;
  declare readonly modality: Modality;

  private readonly state = { activeElement: null as HTMLElement | null, modality: 'keyboard' as Modality };

  constructor() {
    exposeObservably(this, this.state, 'activeElement');
    exposeObservably(this, this.state, 'modality');
    whileAppRuns(() =>
      disposeAll(
        watchFocus(() => this.noteFocus()),
        listen(window, 'pointerdown', () => this.notePointer(), true),
        listen(window, 'keydown', event => this.noteKey(event), true),
      ),
    );
  }

  async focus(target: Target | null | undefined): Promise<boolean> {
    await afterRender();
    return hasPage() && focusInto(findTarget(asTarget()(target, 'The target of IFocusManager.focus')));
  }

  tabbables(root?: Target): HTMLElement[] {
    if (!hasPage()) return [];
    const element =
      root === undefined ? document.body : findTarget(asTarget()(root, 'The root of IFocusManager.tabbables'));
    if (!element) return [];
    // Nothing may be focused to find out here. Browsers stop at an iframe, which tabbable leaves out.
    return tabStops(element).filter(stop => matches(stop, 'iframe') || isTabbable(stop, { displayCheck: 'none' }));
  }

  private noteFocus(): void {
    this.state.activeElement = activeElement();
  }

  private notePointer(): void {
    this.state.modality = 'pointer';
  }

  private noteKey({ key }: KeyboardEvent): void {
    if (!modifierKeys.includes(key)) this.state.modality = 'keyboard';
  }
}

/**
 * Gives the owner a read-only view of a property of its state. As with `@observable`, bindings ask the getter for its
 * observer, and `IObservation.run` sees only the reads that are reported to it.
 */
function exposeObservably<State extends object>(owner: object, state: State, key: keyof State): void {
  const observer = resolve(IObserverLocator).getObserver(state, key);
  const get = (): unknown => {
    ConnectableSwitcher.current?.subscribeTo(observer);
    return state[key];
  };
  get.getObserver = (): unknown => observer;
  Object.defineProperty(owner, key, { get });
}

export const IFocusManager: InterfaceSymbol<IFocusManager> = /* @__PURE__ */ DI.createInterface<IFocusManager>(
  'IFocusManager',
  x => x.singleton(FocusManager),
);
