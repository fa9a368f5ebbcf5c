import { type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { dismissOnCloseRequest } from './close-requests.ts';
import { dismissOnEscape } from './escape.ts';
import { followFocusIntoFrames } from './frames.ts';
import { belongsTo } from '../guests/hosts.ts';
import { type Layer, layers, reportLayersChange } from './open-layers.ts';
import { dismissOnOutsidePress } from './outside-press.ts';
import { fullscreenElement } from './topmost.ts';

let stopListening: Dispose | undefined;

/** Puts a layer on top, where Escape and outside presses reach it, until the result is called. */
export function addLayer(layer: Layer): Dispose {
  layers.push(layer);
  if (layers.length === 1 && hasPage()) stopListening = listenForDismissal();
  reportLayersChange();

  return disposeAll(() => {
    layers.splice(layers.indexOf(layer), 1);
    if (!layers.length) stopListening?.();
    reportLayersChange();
  });
}

function listenForDismissal(): Dispose {
  return disposeAll(
    dismissOnEscape(window),
    dismissOnOutsidePress(),
    dismissOnCloseRequest(),
    followFocusIntoFrames(),
    listen(document, 'fullscreenchange', dismissCoveredPopups),
  );
}

/** An element that enters full screen covers them, and they would take Escape unseen. A modal comes back on top. */
function dismissCoveredPopups(): void {
  const cover = fullscreenElement();
  if (!cover) return;
  for (const layer of layers.toReversed()) {
    if (layer.modal || belongsTo(layer.element, cover)) return;
    if (layers.includes(layer)) layer.dismiss('navigation');
  }
}
