export { deepActiveElement, pause, settled } from './page.ts';
export { render, type RenderOptions, type Rendered } from './render.ts';
export { takeWarnings } from './warnings.ts';
