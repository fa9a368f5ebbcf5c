const faults: string[] = [];

/** Aurelia reports some errors on the console alone, so that is watched too. */
export function recordFaults(): void {
  const { warn } = console;
  console.warn = (...parts: unknown[]): void => {
    if (String(parts[0]).startsWith('[aurelia-a11y]')) faults.push(String(parts[0]));
    else warn(...parts);
  };
  console.error = (...parts: unknown[]): void => void faults.push(parts.join(' '));
  window.addEventListener('error', event => faults.push(String(event.error ?? event.message)));
  window.addEventListener('unhandledrejection', event => faults.push(String(event.reason)));
}

/** The errors and the library's warnings since the last call. */
export function takeFaults(): string[] {
  return [...new Set(faults.splice(0))];
}
