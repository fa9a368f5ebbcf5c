// Gives jsdom and happy-dom what they lack. In a browser, or with no DOM, it changes nothing.
import { hasPage } from '@aurelia-a11y/core/internal';
import { addIdleApis } from './setup/idle-apis.ts';
import { addReflection } from './setup/reflection.ts';
import { addTopLayer } from './setup/top-layer.ts';
import { addVisibility } from './setup/visibility.ts';

const marker = Symbol.for('@aurelia-a11y/testing/setup');

/** A browser's DOM is native code. */
function isTestDom(): boolean {
  return hasPage() && !String(Reflect.get(document, 'createElement')).includes('[native code]');
}

// A runner may load this file again for a window that it keeps.
if (isTestDom() && !Reflect.has(Element.prototype, marker)) {
  Reflect.set(Element.prototype, marker, true);
  addReflection();
  addIdleApis();
  addTopLayer();
  addVisibility();
}
