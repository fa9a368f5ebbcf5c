import { type Dispose, listen } from '@aurelia-a11y/core/internal';

const listenersByBox = /* @__PURE__ */ new WeakMap<Element, Set<() => void>>();

/** Reports when the user, a binding or a script sets the checkbox. */
export function watchChecked(box: HTMLInputElement, listener: () => void): Dispose {
  const listeners = listenersByBox.get(box) ?? new Set();
  listenersByBox.set(box, listeners);
  if (!listeners.size) reportWrites(box, listeners);
  listeners.add(listener);
  const stopListening = listen(box, 'change', listener);
  return () => {
    stopListening();
    listeners.delete(listener);
    if (!listeners.size) Reflect.deleteProperty(box, 'checked');
  };
}

/** A write to `checked` causes no event and no mutation, so the element gets an accessor in front of the native one. */
function reportWrites(box: HTMLInputElement, listeners: Set<() => void>): void {
  const native = Object.getPrototypeOf(box) as HTMLInputElement;
  Object.defineProperty(box, 'checked', {
    configurable: true,
    get: () => Reflect.get(native, 'checked', box),
    set(isChecked: boolean) {
      Reflect.set(native, 'checked', isChecked, box);
      for (const listener of listeners) listener();
    },
  });
}
