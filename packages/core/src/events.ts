/** Undoes what was set up. */
export type Dispose = () => void;

/** Joins several clean-ups into one, which does nothing when it is called again. */
export function disposeAll(...disposers: Dispose[]): Dispose {
  return () => {
    for (const dispose of disposers.splice(0)) dispose();
  };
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
  // A server's DOM refuses the events of Node's own class.
  const { CustomEvent } = host.ownerDocument.defaultView ?? globalThis;
  return host.dispatchEvent(new CustomEvent(type, { detail, cancelable: true }));
}

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab(event: KeyboardEvent): boolean {
  return event.keyCode === 9 || event.key === 'Tab';
}

/** Whether the key belongs to an input method. */
export function isComposing(event: KeyboardEvent): boolean {
  // Safari ends the composition before its last keydown, and marks that one 229.
  return event.isComposing || event.keyCode === 229;
}
