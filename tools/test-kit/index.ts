export { expectAccessible } from '../../packages/testing/src/axe.ts';
export { eventually, pause } from './clock.ts';
export { engine, skipIn, type Engine } from './engine.ts';
export { enterFullscreen } from './fullscreen.ts';
export { press } from './keys.ts';
export {
  click,
  drag,
  hover,
  mouseDown,
  mouseUp,
  reachablePoint,
  unhover,
  type MouseOptions,
  type MouseTarget,
  type Point,
} from './mouse.ts';
export { deepActiveElement, deepElements, describeElement, lineage, settled } from './page.ts';
export { realInput } from './real-input.ts';
export { render, type RenderOptions, type Rendered } from './render.ts';
export { takeWarnings } from './warnings.ts';
