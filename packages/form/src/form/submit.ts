import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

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

  function onSubmit(event: SubmitEvent): void {
    if (event.target !== form || event.defaultPrevented) return;
    const submitter = event.submitter ?? null;
    if (isValidated || submitter?.hasAttribute('formnovalidate')) {
      const mayGoOn = handler.fire(submitter);
      if (!mayGoOn || !isNative(form, submitter)) event.preventDefault();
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
  }

  return disposeAll(listen(form, 'submit', onSubmit, true), () => clearTimeout(timer));
}

/** Whether the browser has something to do with the submit. */
function isNative(form: HTMLFormElement, submitter: Submitter): boolean {
  const read = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  return !!read('action') || read('method').toLowerCase() === 'dialog';
}
