import { activeElement } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import type { Problem, SummaryPart } from '../parts.ts';
import { fields } from '../structure.ts';
import type { Refreshable, Updates } from '../updates.ts';
import { focusProblem } from './focus-problem.ts';

/** The problems that a form has put before its user. It follows the repairs, and takes focus when asked to. */
export class Report implements Refreshable {
  private readonly updates: Updates;
  private readonly findProblems: () => Problem[];
  private readonly repairedFields = new Set<Element | undefined>();
  private problems: Problem[] = [];
  private summary?: SummaryPart;
  /** Whether more has changed since the last refresh than the repair of some fields. */
  private needsSearch = false;

  constructor(updates: Updates, findProblems: () => Problem[]) {
    this.updates = updates;
    this.findProblems = findProblems;
  }

  get isShown(): boolean {
    return this.problems.length > 0;
  }

  addSummary(summary: SummaryPart): Dispose {
    this.summary = summary;
    summary.show(this.problems);
    this.invalidate();
    return () => {
      if (this.summary === summary) this.summary = undefined;
    };
  }

  show(problems: Problem[]): void {
    this.problems = problems;
    this.needsSearch = false;
    this.repairedFields.clear();
    this.summary?.show(problems);
  }

  takeFocus(): void {
    if (!this.isShown) return;
    if (this.summary) void this.summary.takeFocus();
    else void this.focusFirstControl();
  }

  invalidate(repaired?: Element): void {
    if (!this.isShown) return;
    if (repaired) this.repairedFields.add(repaired);
    else this.needsSearch = true;
    this.updates.schedule(this);
  }

  refresh(): void {
    if (!this.isShown) return;
    if (this.needsSearch) this.show(this.findProblems());
    else this.show(this.problems.filter(({ element }) => !this.repairedFields.has(element)));
  }

  private async focusFirstControl(): Promise<void> {
    const { problems } = this;
    const before = activeElement();
    const first = problems.find(problem => problem.element);
    if (first) await focusProblem(first.element!);
    // Focus speaks an error only if it moves, and only if a field has made that error the control's description.
    const focusSpeaks = activeElement() !== before && fields.has(first!.element!);
    for (const problem of problems) {
      const needsSaying = problem === first ? !focusSpeaks : !problem.element;
      if (needsSaying) this.updates.announcer.announce(problem.text, { key: problem.key });
    }
  }
}
