/** Undoes what was set up. */
export type Dispose = () => void;

export function disposeAll(...disposers: Dispose[]): Dispose {
  return () => disposers.splice(0).forEach(dispose => dispose());
}

export function listen<Type extends string>(
  target: EventTarget,
  type: Type,
  listener: (event: Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event) => unknown,
  capture?: boolean,
): Dispose {
  target.addEventListener(type, listener as EventListener, capture);
  return () => target.removeEventListener(type, listener as EventListener, capture);
}

/** Fires one of our events, which never bubble. False if the app vetoed it. */
export function emit(host: Element, type: string, detail?: unknown): boolean {
  return host.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
}

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab(event: KeyboardEvent): boolean {
  return event.keyCode === 9 || event.key === 'Tab';
}

/** Whether the key belongs to an input method. Safari ends the composition before its last keydown, and marks that one 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
