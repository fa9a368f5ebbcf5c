export { FeedConfiguration } from './configuration.ts';
