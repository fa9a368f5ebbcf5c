import { Aurelia, CustomElement } from 'aurelia';
import type { Mount } from './contender.ts';

/** Starting the app and compiling its template are part of the mount. */
export function app(registry: unknown, template: string, ViewModel: new () => object = class {}): Mount {
  const Root = CustomElement.define({ name: 'bench-app', template }, ViewModel);
  return async (host, items) => {
    const aurelia = new Aurelia().register(registry).app({ host, component: Root });
    Object.assign(aurelia.root.controller.viewModel, { items });
    await aurelia.start();
    return () => aurelia.stop(true);
  };
}
