/** Adds those of the members that the target lacks, getters and setters too. */
export function addMissing<Target extends object>(target: Target, members: object & ThisType<Target>): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!(name in target)) Object.defineProperty(target, name, { ...descriptor, enumerable: false });
  }
}

/** The test's global object and its window, which some runners keep apart. */
export function globalObjects(): (typeof globalThis)[] {
  return [...new Set([globalThis, window, document.defaultView ?? window])];
}
