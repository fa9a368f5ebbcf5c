import { adoptStyles, type Dispose, disposeAll, observeSize } from '@aurelia-a11y/core/internal';

/** Has the browser scroll a focused control clear of the region. */
export function keepClear(region: HTMLElement, edge: string): Dispose {
  let removeRule: Dispose | undefined;
  const stopObserving = observeSize(region, () => {
    removeRule?.();
    // With no specificity, so that an app's own padding wins.
    removeRule = adoptStyles(document, `:where(:root){scroll-padding-${edge}:min(${region.offsetHeight}px,75%)}`);
  });
  return disposeAll(stopObserving, () => removeRule?.());
}
