export { conformance } from './suite.ts';
export { controlConformance } from './control/suite.ts';
export type { ControlFixture } from './control/fixture.ts';
export type { Fixture, Session } from './fixture.ts';
export { focusFaults, idFaults, tabStopFaults } from './invariants.ts';
export { takeBaseline } from './baseline.ts';
