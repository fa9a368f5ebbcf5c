import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { type Layer, layers } from './open-layers.ts';
import { topLayer } from './topmost.ts';

/** Dismisses the top layer for a press that both starts and ends outside it. */
export function dismissOnOutsidePress(): Dispose {
  let pressedOutside: Layer | undefined;

  function onPress(event: PointerEvent): void {
    const top = topLayer();
    pressedOutside = top && isOutside(top, event) ? top : undefined;
  }

  function onRelease(event: Event): void {
    const layer = pressedOutside;
    pressedOutside = undefined;
    if (!layer || !layers.includes(layer) || !isOutside(layer, event)) return;
    // A modal waits for the click, which on a touch screen would else land on the page behind it.
    if (layer.modal && event.type !== 'click') pressedOutside = layer;
    else layer.dismiss('outside', event);
  }

  return disposeAll(
    listen(window, 'pointerdown', onPress, true),
    listen(window, 'pointerup', onRelease, true),
    listen(window, 'click', onRelease, true),
  );
}

function isOutside(layer: Layer, event: Event): boolean {
  return !event.composedPath().some(node => node === layer.element || node === layer.trigger);
}
