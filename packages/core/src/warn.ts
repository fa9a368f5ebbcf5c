/** Reports an authoring mistake. The message should name the fix. */
export function warn(message: string, ...culprits: unknown[]): void {
  console.warn(`[aurelia-a11y] ${message}`, ...culprits);
}
