import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Feed } from './feed.ts';

export const FeedConfiguration: IRegistry = /* @__PURE__ */ createRegistry(Feed);
