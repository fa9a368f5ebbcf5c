import { disposeAll, whileAppRuns } from '@aurelia-a11y/core/internal';
import { DI, type IDisposable, type InterfaceSymbol } from '@aurelia/kernel';
import { watchOpeners } from '../rescue/return-to-opener.ts';
import { addLayer } from './add-layer.ts';
import { hostPopups } from '../guests/host-popups.ts';
import { type Layer, layers } from './open-layers.ts';
import { topModal } from './topmost.ts';

export interface ILayerStack {
  readonly top: Layer | undefined;
  /** The modal that the user is in: one of ours, or a dialog that the app opened with `showModal()`. */
  readonly topModal: HTMLElement | undefined;
  /** Puts a layer on top, where Escape and outside presses reach it, until the result is disposed. */
  add(layer: Layer): IDisposable;
  /** Dismisses every layer, from the top, with the reason `navigation`. */
  closeAll(): void;
}

class LayerStack implements ILayerStack {
  constructor() {
    whileAppRuns(watchOpeners);
  }

  get top(): Layer | undefined {
    return layers.at(-1);
  }

  get topModal(): HTMLElement | undefined {
    return topModal();
  }

  add(layer: Layer): IDisposable {
    return { dispose: disposeAll(addLayer(layer), hostPopups(layer.element)) };
  }

  closeAll(): void {
    for (const layer of layers.toReversed()) {
      // One layer may take others with it.
      if (layers.includes(layer)) layer.dismiss('navigation');
    }
  }
}

export const ILayerStack: InterfaceSymbol<ILayerStack> = /* @__PURE__ */ DI.createInterface<ILayerStack>(
  'ILayerStack',
  x => x.singleton(LayerStack),
);
