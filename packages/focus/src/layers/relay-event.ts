const copies = /* @__PURE__ */ new WeakSet<Event>();

/** Whether the event is a copy. A listener in the capture phase has already heard its original. */
export function isRelayed(event: Event): boolean {
  return copies.has(event);
}

/**
 * Dispatches a copy that tells of the original's target and path, and whose cancelling cancels the original.
 * False if a listener stopped its propagation.
 */
export function relay(event: Event, receiver: Element, { bubbles }: { bubbles: boolean }): boolean {
  const path = event.composedPath();
  const { keyCode, which } = event as KeyboardEvent;
  // The event serves as its own options, whatever its class.
  const options = new Proxy(event, {
    get: (_, key) => (key === 'bubbles' ? bubbles : (Reflect.get(event, key) as unknown)),
  });
  const copy = new (event.constructor as typeof Event)(event.type, options);
  const ownPath = copy.composedPath.bind(copy);
  let goesOn = true;
  Object.defineProperties(copy, {
    target: { value: targetSeenFrom(receiver, event.target as Node) },
    // happy-dom asks before it dispatches, and would take the copy along the original's way a second time.
    composedPath: { value: () => (copy.eventPhase === copy.NONE ? ownPath() : [...path]) },
    timeStamp: { value: event.timeStamp },
    // Constructors do not take these in every engine.
    keyCode: { value: keyCode },
    which: { value: which },
    stopPropagation: {
      value() {
        goesOn = false;
        Event.prototype.stopPropagation.call(copy);
      },
    },
  });
  copies.add(copy);
  if (event.type.startsWith('key')) disarm(copy, event);
  else if (event.defaultPrevented) copy.preventDefault();
  receiver.dispatchEvent(copy);
  if (copy.defaultPrevented) event.preventDefault();
  return goesOn;
}

/** WebKit acts on a scripted key too, so one Tab would move twice. Listeners see and cancel only the original. */
function disarm(copy: Event, original: Event): void {
  copy.preventDefault();
  Object.defineProperties(copy, {
    defaultPrevented: { get: () => original.defaultPrevented },
    preventDefault: { value: () => original.preventDefault() },
  });
}

/** From outside a shadow root, the target is that root's host. */
function targetSeenFrom(receiver: Element, target: Node): Node {
  const root = target.getRootNode() as Partial<ShadowRoot>;
  const isHidden = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root !== receiver.getRootNode();
  return isHidden && root.host ? targetSeenFrom(receiver, root.host) : target;
}
