// All that this package knows of Aurelia's private members. `aurelia-adapter.test.ts` fails when they change.
import { ancestry } from '@aurelia-a11y/core';
import { type IObserver, Scope } from '@aurelia/runtime';
import { PropertyBinding } from '@aurelia/runtime-html';
import type { IValidationController } from '@aurelia/validation-html';

/** What the validation plugin subscribes to its controller for each `& validate`. The class is not exported. */
interface Connector extends EventListenerObject {
  target: Element;
  triggerEvent: string | null;
  isChangeTrigger: boolean;
  isDirty: boolean;
  validatedOnce: boolean;
}

function connectorsOf(controller: IValidationController): Connector[] {
  return [...controller.subscribers].filter(subscriber => 'triggerEvent' in subscriber) as unknown as Connector[];
}

/** Makes the plugin hear the user leave a control, in the two cases where it does not. */
export function mendTriggers(controller: IValidationController, event: FocusEvent): void {
  const path: Element[] = ancestry(event.composedPath()[0] as Element);
  for (const connector of connectorsOf(controller)) {
    const { target, triggerEvent } = connector;
    if (!triggerEvent || !path.includes(target)) continue;
    if (event.type === 'focusin') {
      // The plugin drops its listener for good when a cached `if` hides the control.
      target.addEventListener(triggerEvent, connector);
    } else if (triggerEvent === 'blur' && target !== path[0] && !target.shadowRoot) {
      // `blur` does not bubble to a custom element from the input that it wraps.
      connector.handleEvent(event);
    }
  }
}

/** Changes the values inside the root as if the user had never touched them. */
export function withoutTriggers(controllers: IValidationController[], root: HTMLElement, change: () => void): void {
  const connectors = controllers
    .flatMap(connectorsOf)
    .filter(({ target, isChangeTrigger }) => isChangeTrigger && ancestry(target).includes(root));
  for (const connector of connectors) connector.isChangeTrigger = false;
  try {
    change();
  } finally {
    for (const connector of connectors) {
      connector.isChangeTrigger = true;
      connector.isDirty = false;
      connector.validatedOnce = false;
    }
  }
}

/** The observers that Aurelia has made for the object so far. */
export function observersOf(object: object): Record<PropertyKey, IObserver | undefined> {
  return (object as { $observers?: Record<PropertyKey, IObserver> }).$observers ?? {};
}

/** Has the observer of a native control read it, as it does when the control fires an event. */
export function rereadControl(observer: IObserver | undefined): void {
  (observer as { handleEvent?(): void } | undefined)?.handleEvent?.();
}

/** The bindings that take their value from the observer. */
export function bindingsFedBy(observer: IObserver): PropertyBinding[] {
  const subscribers = membersOf((observer as { subs?: object }).subs).flat() as object[];
  return subscribers.flatMap(membersOf).filter(member => member instanceof PropertyBinding);
}

export function scopeOf(binding: PropertyBinding): Scope | undefined {
  return membersOf(binding).find(member => member instanceof Scope);
}

/** Does at once the write that `& debounce` or `& throttle` has put off. */
export function flushRateLimit(binding: PropertyBinding): void {
  (binding as { updateSource: { flush?(): void } }).updateSource.flush?.();
}

/** Aurelia's production build renames private members, so they are found by what they hold. */
function membersOf(object: object | undefined): unknown[] {
  return Object.values(object ?? {});
}
