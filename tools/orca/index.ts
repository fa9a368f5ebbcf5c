export { type BrowserName, browserNames, type Session, startSession } from './session.ts';
export { patience, waitFor } from './wait.ts';
