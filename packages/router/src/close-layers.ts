import type { Layer } from '@aurelia-a11y/focus';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { layers, onLayersChange } from '@aurelia-a11y/focus/internal';

/** How long a layer may take to go, with its `canDeactivate` and its animation, before focus moves regardless. */
const patience = 1000;

export function dismissLayers(doomed: Layer[]): void {
  for (const layer of doomed.toReversed()) {
    if (layers.includes(layer)) layer.dismiss('navigation');
  }
}

/**
 * Calls back once none of the layers is open.
 * Until then the page may be inert, and a closing layer would take focus back to its opener.
 */
export function whenClosed(doomed: Layer[], done: () => void): Dispose {
  const isOver = (): boolean => !doomed.some(layer => layers.includes(layer));
  if (isOver()) {
    done();
    return () => {};
  }
  const finish = (): void => {
    stop();
    done();
  };
  const timer = setTimeout(finish, patience);
  const stop = disposeAll(
    onLayersChange(() => {
      if (isOver()) finish();
    }),
    () => clearTimeout(timer),
  );
  return stop;
}
