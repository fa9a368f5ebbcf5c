import type { Scale } from './scale.ts';

/** How many steps a key moves a thumb, if it is one of the slider's. Engines differ on these, above all right to left. */
export function stepsForKey(event: KeyboardEvent, scale: Scale, isMirrored: boolean): number | undefined {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const rightward = isMirrored ? -1 : 1;
  const steps: Record<string, number> = {
    ArrowUp: 1,
    ArrowDown: -1,
    ArrowRight: rightward,
    ArrowLeft: -rightward,
    PageUp: scale.pageSteps,
    PageDown: -scale.pageSteps,
    End: Infinity,
    Home: -Infinity,
  };
  return steps[event.key];
}
