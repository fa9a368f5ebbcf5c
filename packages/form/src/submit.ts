import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/** Whether the browser has something to do with the submit. */
function isNative(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  const read = (name: string): string => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  return !!read('action') || read('method').toLowerCase() === 'dialog';
}

/** Holds each submit back until it is validated. `fire` then tells the app, and says whether a native submission may go on. */
export function interceptSubmit(
  form: HTMLFormElement,
  validate: () => Promise<boolean>,
  fire: (submitter: HTMLElement | null) => boolean,
): Dispose {
  let isValidating = false;
  let isValidated = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function submitAgain(submitter: HTMLElement | null): void {
    isValidated = true;
    form.requestSubmit(submitter?.isConnected ? submitter : null);
    isValidated = false;
  }

  async function onSubmit(event: SubmitEvent): Promise<void> {
    const { submitter } = event;
    if (event.target !== form || event.defaultPrevented) return;
    if (isValidated || submitter?.hasAttribute('formnovalidate')) {
      if (!fire(submitter) || !isNative(form, submitter)) event.preventDefault();
      return;
    }
    event.preventDefault();
    if (isValidating) return;
    isValidating = true;
    if (!(await validate().finally(() => (isValidating = false)))) return;
    // Browsers ignore a submit that is requested during another.
    if (isNative(form, submitter)) timer = setTimeout(() => submitAgain(submitter));
    else fire(submitter);
  }

  return disposeAll(listen(form, 'submit', onSubmit, true), () => clearTimeout(timer));
}
