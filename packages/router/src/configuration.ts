import { warn } from '@aurelia-a11y/core';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { IContainer, type IRegistry } from '@aurelia/kernel';
import { IRouterOptions } from '@aurelia/router';
import { AppTask } from '@aurelia/runtime-html';
import { Current } from './current.ts';
import { Navigations } from './navigations.ts';
import type { A11yRouterOptions } from './options.ts';

export interface A11yRouterRegistry extends IRegistry {
  customize(options: A11yRouterOptions): A11yRouterRegistry;
}

const resources = /* @__PURE__ */ createRegistry(Current);

function configure(options?: A11yRouterOptions): A11yRouterRegistry {
  const registry = createRegistry(
    resources,
    AppTask.creating(IContainer, container => {
      if (container.has(IRouterOptions, true)) container.get(Navigations).configure(options);
      else warn('A11yRouterConfiguration found no router. Register RouterConfiguration from @aurelia/router as well.');
    }),
  );
  return { ...registry, customize: configure };
}

export const A11yRouterConfiguration: A11yRouterRegistry = /* @__PURE__ */ configure();
