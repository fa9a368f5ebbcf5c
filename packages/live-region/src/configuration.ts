import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { IAnnouncer } from './announcer.ts';
import { LiveRegion } from './live-region.ts';

export const LiveRegionConfiguration: IRegistry = createRegistry(
  LiveRegion,
  // It must hear each published Announcement, even if nothing injects it.
  AppTask.creating(IAnnouncer, () => {}),
);
