import { type Dispose, followPointer } from '@aurelia-a11y/core/internal';
import type { Scale } from './scale.ts';
import { nearestThumb } from './values.ts';

/** The side of the track where the values start. */
export type Origin = 'left' | 'right' | 'bottom';

/** What a drag needs of the slider. */
export interface Draggable {
  readonly track: HTMLElement;
  readonly inputs: HTMLInputElement[];
  readonly origin: Origin;
  readonly scale: Scale;
  /** Where the thumbs stand at the press. */
  readonly values: number[];
  /** False if the thumb did not move. */
  move(index: number, value: number): boolean;
  end(hasMoved: boolean): void;
}

/** Follows a press on one of the inputs until it is released. The result gives the drag up, and reports nothing. */
export function startDrag(press: PointerEvent, slider: Draggable): Dispose {
  const { track, inputs, scale, values } = slider;
  const pressed = press.target as HTMLInputElement;
  const read = (event: PointerEvent): Reading => readPointer(event, pressed, slider);
  const start = read(press);
  // With no stylesheet the inputs stand apart, and a press is for the one that it is on.
  const isOverlaid = inputs.every(
    input => input.offsetTop === pressed.offsetTop && input.offsetLeft === pressed.offsetLeft,
  );
  let index = isOverlaid ? nearestThumb(values, start.value) : inputs.indexOf(pressed);
  const distance = start.value - values[index]!;
  // A thumb that is held off its centre does not jump.
  const grip = Math.abs(distance) <= start.thumbRadius ? distance : 0;
  let isUndecided = isOverlaid && values[0] === values[1];
  let lastWanted = values[index];
  let hasMoved = false;

  function focusThumb(): void {
    inputs[index]!.focus({ preventScroll: true });
  }

  function follow(event: PointerEvent): void {
    const { value } = read(event);
    const wanted = scale.snap(value - grip);
    // A slider that has been hidden, or one in a test DOM, has no length to read a value from.
    if (wanted === lastWanted || !Number.isFinite(value)) return;
    lastWanted = wanted;
    if (isUndecided) {
      // Of two thumbs at one place, the first movement says which is meant.
      isUndecided = false;
      index = nearestThumb(values, wanted);
      focusThumb();
    }
    if (slider.move(index, wanted)) hasMoved = true;
  }

  const stop = followPointer(press, track, follow, () => slider.end(hasMoved));
  focusThumb();
  follow(press);
  return stop;
}

/** Both are in the slider's own units. */
interface Reading {
  value: number;
  thumbRadius: number;
}

function readPointer({ clientX, clientY }: PointerEvent, input: Element, { origin, scale }: Draggable): Reading {
  const { left, right, bottom, width, height } = input.getBoundingClientRect();
  const offset = { left: clientX - left, right: right - clientX, bottom: bottom - clientY }[origin];
  // A thumb is as wide as its input is thick, and stays within it.
  const [length, thumb] = origin === 'bottom' ? [height, width] : [width, height];
  const perPixel = (scale.max - scale.min) / (length - thumb);
  return { value: scale.min + (offset - thumb / 2) * perPixel, thumbRadius: (thumb / 2) * perPixel };
}
