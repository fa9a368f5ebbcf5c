const warnings: string[] = [];

export function recordWarnings(): void {
  const { warn } = console;
  console.warn = (...parts: unknown[]): void => {
    if (String(parts[0]).startsWith('[aurelia-a11y]')) warnings.push(String(parts[0]));
    else warn(...parts);
  };
}

/** The library's warnings since the last call. A warning that no test takes fails the test. */
export function takeWarnings(): string[] {
  return warnings.splice(0);
}
