import { type Dispose, disposeAll, listen, setAttribute } from '@aurelia-a11y/core/internal';
import { finishWrites } from '../delayed-writes.ts';
import { elementsOf } from '../structure.ts';

type Submitter = HTMLElement | null;

export interface SubmitHandler {
  validate(): Promise<boolean>;
  /** Tells the app, and says whether a native submission may go on. */
  fire(submitter: Submitter): boolean;
}

/** Holds each submit back until it is validated. */
export function interceptSubmit(form: HTMLFormElement, handler: SubmitHandler): Dispose {
  let isValidating = false;
  let isValidated = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let takeActionBack: Dispose | undefined;

  function onSubmit(event: SubmitEvent): void {
    if (event.target !== form || event.defaultPrevented) return;
    const submitter = event.submitter ?? null;
    if (isValidated || submitter?.hasAttribute('formnovalidate')) {
      finishWrites(elementsOf(form));
      const mayGoOn = handler.fire(submitter);
      if (!mayGoOn || !isNative(form, submitter)) event.preventDefault();
      else if (!form.getAttribute('action')) takeActionBack = lendAction(form);
      return;
    }
    event.preventDefault();
    if (!isValidating) void validateAndSubmit(submitter);
  }

  async function validateAndSubmit(submitter: Submitter): Promise<void> {
    isValidating = true;
    const isValid = await handler.validate().finally(() => {
      isValidating = false;
    });
    if (!isValid) return;
    // Browsers ignore a submit that is requested during another.
    if (isNative(form, submitter)) timer = setTimeout(() => submitAgain(submitter));
    else handler.fire(submitter);
  }

  function submitAgain(submitter: Submitter): void {
    isValidated = true;
    form.requestSubmit(submitter?.isConnected ? submitter : null);
    isValidated = false;
    takeActionBack?.();
  }

  return disposeAll(
    listen(form, 'submit', onSubmit, true),
    () => clearTimeout(timer),
    () => takeActionBack?.(),
  );
}

/**
 * Aurelia cancels the submit of a form that has no `action`, even if it would close a dialog or its button has a
 * `formaction`. Neither of those uses the form's own action, so any will do until the event has passed.
 */
function lendAction(form: HTMLFormElement): Dispose {
  const own = form.getAttribute('action');
  const timer = setTimeout(() => takeBack());
  const takeBack = disposeAll(
    () => clearTimeout(timer),
    () => setAttribute(form, 'action', own),
  );
  setAttribute(form, 'action', '#');
  return takeBack;
}

/** Whether the browser has something to do with the submit. */
function isNative(form: HTMLFormElement, submitter: Submitter): boolean {
  const read = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  return !!read('action') || read('method').toLowerCase() === 'dialog';
}
