import { IMessages, uniqueId } from '@aurelia-a11y/core';
import { afterRender, ensureId, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { bringIntoSight, reveal, tryFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { english } from '../messages.ts';
import type { Problem, SummaryPart } from '../parts.ts';
import { focusProblem } from './focus-problem.ts';

/** What an error summary shows. */
export class ProblemList implements SummaryPart {
  readonly headingId: string = uniqueId();
  problems: Problem[] = [];

  private readonly host = resolveHost();
  private readonly text = resolve(IMessages).for(english);

  get countText(): string {
    return this.text.errorSummary({ count: this.problems.length });
  }

  show(problems: Problem[]): void {
    // A row whose object stays the same is not rendered again.
    const shown = new Map(this.problems.map(problem => [problem.key, problem]));
    const rows = problems.map(problem => {
      const row = shown.get(problem.key);
      return row?.text === problem.text && row.control === problem.control ? row : problem;
    });
    const isSame = rows.length === this.problems.length && rows.every((row, index) => row === this.problems[index]);
    if (!isSame) this.problems = rows;
    setAttribute(this.host, 'hidden', rows.length ? null : '');
  }

  async takeFocus(): Promise<void> {
    reveal(this.host);
    await afterRender();
    if (tryFocus(this.host, { preventScroll: true })) bringIntoSight(this.host);
  }

  fragmentOf({ control }: Problem): string {
    return `#${ensureId(control!)}`;
  }

  follow({ element }: Problem): void {
    void focusProblem(element!);
  }
}
