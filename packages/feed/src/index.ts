export { FeedConfiguration } from './configuration.ts';
export { Feed } from './feed.ts';
export type { FeedLoad } from './loader.ts';
