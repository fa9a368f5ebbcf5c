// Taken at load, so that the kit's own waiting is untouched by fake timers and unseen by the leak check.
const { setTimeout, requestAnimationFrame } = globalThis;

export const now: () => number = performance.now.bind(performance);

export function pause(milliseconds: number): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, milliseconds));
}

export function nextFrame(): Promise<unknown> {
  return new Promise(resolve => requestAnimationFrame(resolve));
}

/** Runs a check on every frame until it stops throwing. Past the time limit, its last error is thrown. */
export async function eventually<Result>(check: () => Result | Promise<Result>, timeout = 5000): Promise<Result> {
  const deadline = now() + timeout;
  for (;;) {
    const lastChance = now() > deadline;
    try {
      return await check();
    } catch (error) {
      if (lastChance) throw error;
    }
    await nextFrame();
  }
}
