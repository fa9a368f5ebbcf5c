import type { FieldErrors } from '../model.ts';

/** A request that the server turns down. */
export class Refusal extends Error {
  readonly status: number;
  readonly errors: FieldErrors;

  constructor(status: number, errors: FieldErrors = {}) {
    super(`Refused with status ${status}`);
    this.status = status;
    this.errors = errors;
  }
}
