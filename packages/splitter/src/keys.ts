const stepsInLeap = 10;

/** The side of the splitter on which the first pane stands. */
export type Side = 'left' | 'right' | 'top';

const arrows: Record<Side, [shrink: string, grow: string]> = {
  left: ['ArrowLeft', 'ArrowRight'],
  right: ['ArrowRight', 'ArrowLeft'],
  top: ['ArrowUp', 'ArrowDown'],
};

/** By how many steps a key grows the first pane, if it is one of the divider's. */
export function stepsForKey({ key, shiftKey }: KeyboardEvent, side: Side): number | undefined {
  const [shrink, grow] = arrows[side];
  const stride = shiftKey ? stepsInLeap : 1;
  const steps: Record<string, number> = { [shrink]: -stride, [grow]: stride, Home: -Infinity, End: Infinity };
  return steps[key];
}
