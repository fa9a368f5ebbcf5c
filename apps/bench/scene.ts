import type { ContenderName } from './src/page.ts';
import type { Stage } from './stage.ts';

/** One thing that a user waits for. */
export interface Job {
  name: string;
  /** Those of the scene's contenders that do it. The default is all. */
  contenders?: ContenderName[];
  /** The most that ours may cost, as a share of the fastest peer's cost. */
  target?: number;
  /** Whether the styled build is held against the hand-written page. */
  isKeyPress?: boolean;
  /** Not timed. */
  prepare(stage: Stage): Promise<unknown>;
  act(stage: Stage): Promise<unknown>;
  /** Not timed. Throws if the job was done wrongly. */
  verify?(stage: Stage): Promise<void>;
}

/** Jobs on one page. Each goes on from where the last one ended, so a key press is the first since the mount. */
export interface Scene {
  contenders: ContenderName[];
  jobs: Job[];
}

export const ours: ContenderName[] = ['ours', 'ours-styled'];
export const peers: ContenderName[] = ['radix', 'react-aria', 'base-ui'];
/** These have no behaviour, so they only mount. */
export const floors: ContenderName[] = ['empty-resources', 'plain-aurelia'];
