import { type Dispose, disposeAll, hasPage } from '@aurelia-a11y/core/internal';
import { dismissOnEscape } from './escape.ts';
import { type Layer, layers, reportLayersChange } from './open-layers.ts';
import { dismissOnOutsidePress } from './outside-press.ts';

let stopListening: Dispose | undefined;

/** Puts a layer on top, where Escape and outside presses reach it, until the result is called. */
export function addLayer(layer: Layer): Dispose {
  layers.push(layer);
  if (layers.length === 1 && hasPage()) stopListening = disposeAll(dismissOnEscape(), dismissOnOutsidePress());
  reportLayersChange();

  return disposeAll(() => {
    layers.splice(layers.indexOf(layer), 1);
    if (!layers.length) stopListening?.();
    reportLayersChange();
  });
}
