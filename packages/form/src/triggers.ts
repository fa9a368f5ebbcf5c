import { ancestry } from '@aurelia-a11y/core';
import type { IValidationController } from '@aurelia/validation-html';

/** What the plugin subscribes to its controller for each `& validate`. The class is not exported. */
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
  const path = ancestry(event.composedPath()[0] as Element) as Element[];
  for (const connector of connectorsOf(controller)) {
    const { target, triggerEvent } = connector;
    if (!triggerEvent || !path.includes(target)) continue;
    // It drops its listener for good when a cached `if` hides the control.
    if (event.type === 'focusin') target.addEventListener(triggerEvent, connector);
    // `blur` does not bubble to a custom element from the input that it wraps.
    else if (triggerEvent === 'blur' && target !== path[0] && !target.shadowRoot) connector.handleEvent(event);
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
    for (const connector of connectors)
      Object.assign(connector, { isChangeTrigger: true, isDirty: false, validatedOnce: false });
  }
}
