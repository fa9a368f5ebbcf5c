import { activeElement, asTarget, findTarget, type Target } from '@aurelia-a11y/core';
import { afterRender, disposeAll, listen, whileAppRuns } from '@aurelia-a11y/core/internal';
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
  /** Waits for pending rendering, then focuses the target or the first control inside it. False if nothing took focus. */
  focus(target: Target | null | undefined): Promise<boolean>;
  /** What Tab visits inside the root, in order. */
  tabbables(root?: Target): HTMLElement[];
}

type State = { -readonly [Key in 'activeElement' | 'modality']: IFocusManager[Key] };

class FocusManager implements IFocusManager {
  declare readonly activeElement: HTMLElement | null;
  declare readonly modality: Modality;

  constructor() {
    const state: State = { activeElement: null, modality: 'keyboard' };
    for (const key of ['activeElement', 'modality'] as const) {
      const observer = resolve(IObserverLocator).getObserver(state, key);
      // As with `@observable`: bindings ask the getter for its observer, and `IObservation.run` sees only the reads reported to it.
      const get = (): unknown => {
        ConnectableSwitcher.current?.subscribeTo(observer);
        return state[key];
      };
      Object.defineProperty(this, key, { get: Object.assign(get, { getObserver: () => observer }) });
    }
    whileAppRuns(() =>
      disposeAll(
        watchFocus(() => (state.activeElement = activeElement())),
        listen(window, 'pointerdown', () => (state.modality = 'pointer'), true),
        listen(
          window,
          'keydown',
          ({ key }) => {
            // A modifier alone is part of a click, or of switching windows.
            if (!/^(Shift|Control|Alt|Meta)$/.test(key)) state.modality = 'keyboard';
          },
          true,
        ),
      ),
    );
  }

  async focus(target: Target | null | undefined): Promise<boolean> {
    await afterRender();
    return focusInto(findTarget(asTarget()(target, 'The target of IFocusManager.focus')));
  }

  tabbables(root: Target = document.body): HTMLElement[] {
    const element = findTarget(asTarget()(root, 'The root of IFocusManager.tabbables'));
    // Nothing may be focused to find out here. Browsers stop at an iframe, which tabbable leaves out.
    return element
      ? tabStops(element).filter(stop => stop.matches('iframe') || isTabbable(stop, { displayCheck: 'none' }))
      : [];
  }
}

export const IFocusManager: InterfaceSymbol<IFocusManager> = /* @__PURE__ */ DI.createInterface<IFocusManager>(
  'IFocusManager',
  x => x.singleton(FocusManager),
);
