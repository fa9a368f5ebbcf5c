/** Nothing on a server, and in a test DOM that has no media queries. */
export function reducedMotion(): MediaQueryList | undefined {
  return typeof matchMedia === 'function' ? matchMedia('(prefers-reduced-motion: reduce)') : undefined;
}
