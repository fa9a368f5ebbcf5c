import { adoptStyles, type Dispose, disposeAll } from '@aurelia-a11y/core/internal';

/** Has the browser scroll a focused control clear of the region. The rule has no specificity, so an app's own padding wins. */
export function keepClear(region: HTMLElement, edge: string): Dispose {
  let removeRule: Dispose | undefined;
  const sizes = new ResizeObserver(() => {
    removeRule?.();
    removeRule = adoptStyles(document, `:where(:root){scroll-padding-${edge}:min(${region.offsetHeight}px,75%)}`);
  });
  sizes.observe(region);
  return disposeAll(
    () => sizes.disconnect(),
    () => removeRule?.(),
  );
}
