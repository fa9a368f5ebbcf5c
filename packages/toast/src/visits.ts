import { activeElement, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { addLayer, guardFocus, rememberFocus, type ReturnFocus, tryFocus } from '@aurelia-a11y/focus/internal';

export interface Visits {
  /** Takes focus back to where it was before it entered the region. */
  goBack(): void;
  dispose: Dispose;
}

/** Follows focus into the region and out again, and handles F6. The region is a layer only while focus is inside. */
export function watchVisits(region: HTMLElement, onEscape: () => void, onChange: () => void): Visits {
  let lastBlurred: HTMLElement | undefined;
  let returnFocus: ReturnFocus | undefined;
  let removeLayer: Dispose | undefined;

  function enter(event: FocusEvent): void {
    if (returnFocus) return;
    const from = event.relatedTarget as HTMLElement | null;
    // For a control in a shadow root, relatedTarget is only the host.
    returnFocus = rememberFocus(region, contains(from, lastBlurred) ? lastBlurred : from);
    removeLayer = addLayer({
      element: region,
      dismiss(reason) {
        if (reason === 'escape') onEscape();
      },
    });
    onChange();
  }

  /** With `false`, focus is left where it is. */
  function leave(target?: false): void {
    const finish = returnFocus;
    removeLayer?.();
    removeLayer = undefined;
    returnFocus = undefined;
    finish?.(target);
  }

  async function onFocusout({ relatedTarget }: FocusEvent): Promise<void> {
    if (contains(region, relatedTarget as Element | null)) return;
    await afterRender();
    // Focus stays inside when the user only switches window.
    if (!contains(region, activeElement())) leave(false);
    onChange();
  }

  function noteBlur(event: FocusEvent): void {
    lastBlurred = event.composedPath()[0] as HTMLElement;
  }

  function newest(selector: string): HTMLElement | undefined {
    return [...region.querySelectorAll<HTMLElement>(selector)].pop();
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'F6' || event.ctrlKey || event.altKey || event.metaKey || event.defaultPrevented) return;
    // A second app on the page has a region of its own.
    const visited = activeElement()?.closest('.a11y-toasts');
    if (visited && visited !== region) return;
    event.preventDefault();
    if (event.repeat) return;
    if (visited) {
      leave();
      if (contains(region, activeElement())) activeElement()!.blur();
    } else {
      tryFocus(newest('.a11y-toast-action') ?? newest('button'));
    }
  }

  return {
    goBack: leave,
    dispose: disposeAll(
      listen(window, 'focusout', noteBlur, true),
      listen(window, 'keydown', onKeydown),
      listen(region, 'focusin', enter),
      listen(region, 'focusout', onFocusout),
      // For when there is nowhere to go back to, and for an action that an update removes.
      guardFocus(region),
      () => leave(false),
    ),
  };
}
