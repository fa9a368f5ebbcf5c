import { type Dispose, disposeAll, isComposing, listen } from '@aurelia-a11y/core/internal';

/** Takes a number of steps, up or down. False if the value did not move. */
type Step = (count: number) => boolean;

const stepsByKey: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

// In milliseconds.
const holdDelay = 500;
const repeatDelay = 80;

export function stepOnKeys(input: HTMLInputElement, step: Step): Dispose {
  return listen(input, 'keydown', event => {
    const count = stepsByKey[event.key];
    const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!count || hasModifier || input.readOnly || isComposing(event)) return;
    event.preventDefault();
    step(count);
  });
}

/** Steps on a click, and again and again while the button is held. */
export function stepOnPress(button: HTMLElement, input: HTMLInputElement, step: () => boolean): Dispose {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasRepeated = false;

  function repeat(): void {
    hasRepeated = true;
    if (step()) timer = setTimeout(repeat, repeatDelay);
  }

  function release(): void {
    clearTimeout(timer);
  }

  return disposeAll(
    listen(button, 'pointerdown', event => {
      release();
      hasRepeated = false;
      if (event.button !== 0) return;
      // After a touch, focus would bring up the keyboard.
      if (event.pointerType === 'mouse') input.focus();
      timer = setTimeout(repeat, holdDelay);
    }),
    // Focus stays in the input, so that typed text and the step make one change.
    listen(button, 'mousedown', event => event.preventDefault()),
    listen(button, 'click', ({ detail }) => {
      const endsHold = hasRepeated && detail > 0;
      if (!endsHold) step();
    }),
    ...['pointerup', 'pointerleave', 'pointercancel'].map(type => listen(button, type, release)),
    release,
  );
}
