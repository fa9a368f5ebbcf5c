export type { PageServer, Scenario, Step } from './scenario.ts';
