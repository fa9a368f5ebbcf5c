export { Announcement, type Politeness } from './announcement.ts';
export { type AnnounceOptions, IAnnouncer } from './announcer.ts';
export { LiveRegionConfiguration } from './configuration.ts';
export { LiveRegion } from './live-region.ts';
