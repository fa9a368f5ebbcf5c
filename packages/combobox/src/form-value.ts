import { type Dispose, listen } from '@aurelia-a11y/core/internal';

/** Keeps the input that carries the value out of sight, and reports each reset of its form. */
export function joinForm(field: HTMLInputElement, onReset: () => void): Dispose {
  // Not `display: none`, since the browser shows its "required" message only at an input that it can focus.
  Object.assign(field.style, {
    position: 'absolute',
    width: '1px',
    minHeight: 0,
    height: '1px',
    padding: 0,
    opacity: 0,
    pointerEvents: 'none',
  });
  return listen(
    field.getRootNode(),
    'reset',
    event => event.target === field.form && !event.defaultPrevented && onReset(),
  );
}

/** As a `<select>` does, for whatever listens on the form. */
export function reportChange(field: HTMLInputElement): void {
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}
