export { A11yRouterConfiguration } from './configuration.ts';
export { Current } from './current.ts';
export type { A11yRouteOptions, A11yRouterOptions } from './options.ts';
