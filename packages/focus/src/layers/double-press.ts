import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { type Layer, layers } from './open-layers.ts';
import { isRelayed } from './relay-event.ts';

/** The usual limits of a double click, in milliseconds and pixels. A finger lands less exactly than a mouse. */
const interval = 500;
const reach = { mouse: 5, touch: 24 };

interface Press {
  x: number;
  y: number;
  time: number;
  openLayers: WeakSet<Layer>;
  /** The kind of layer that it dismissed. */
  dismissed?: 'modal' | 'popup';
}

let latest: Press | undefined;
let previous: Press | undefined;

/** Must run from before anything opens, since the first press of a double click is the one that opens. */
export function watchPresses(): Dispose {
  return disposeAll(
    listen(window, 'pointerdown', notePress, true),
    listen(window, 'keydown', forgetPresses, true),
    forgetPresses,
  );
}

function notePress(event: PointerEvent): void {
  if (isRelayed(event)) return;
  const { clientX: x, clientY: y, timeStamp: time } = event;
  const limit = event.pointerType === 'touch' ? reach.touch : reach.mouse;
  const isRepeat = latest && time - latest.time < interval && Math.hypot(x - latest.x, y - latest.y) <= limit;
  previous = isRepeat ? latest : undefined;
  latest = { x, y, time, openLayers: new WeakSet(layers) };
}

function forgetPresses(): void {
  latest = undefined;
  previous = undefined;
}

export function noteDismissal(layer: Layer): void {
  if (latest) latest.dismissed = layer.modal ? 'modal' : 'popup';
}

/** Whether the press under way is the second of a double click whose first opened the layer. */
export function repeatsOpeningPress(layer: Layer): boolean {
  if (!previous || previous.openLayers.has(layer)) return false;
  // A press that closes a popup goes on to what lies under it, which may be a modal's opener.
  return !previous.dismissed || (previous.dismissed === 'popup' && !!layer.modal);
}
