export { Busy, type Wording } from './busy.ts';
export { LoadingConfiguration } from './configuration.ts';
export { Pending } from './pending.ts';
export { Progress } from './progress.ts';
export { IRequestAnnouncer } from './request-announcer.ts';
export type { LoadingSettings } from './settings.ts';
export type { Work } from './work.ts';
