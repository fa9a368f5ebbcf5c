export { conformance } from './suite.ts';
export type { Fixture, Session } from './fixture.ts';
export { focusFaults, idFaults, tabStopFaults } from './invariants.ts';
export { takeBaseline } from './baseline.ts';
