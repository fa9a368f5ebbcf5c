import { IToasts } from '@aurelia-a11y/ui';
import { resolve } from 'aurelia';
import type { Task } from '../../model.ts';
import { Api } from '../api/api.ts';

/** A list that the user puts in order. Each move is saved. */
export class DayPlan {
  static readonly $au = {
    type: 'custom-element',
    name: 'day-plan',
    template: `
      <section class="stack" aria-labelledby="plan" a11y-focus-keeper>
        <h2 id="plan" class="side-heading">Today’s plan</h2>
        <button if.bind="failed" a11y-pending.bind="loading" click.trigger="loading = load()">Load the plan</button>
        <ol else class="tasks" a11y-reorder.bind="tasks" a11y-move.trigger="save($event.detail)">
          <li repeat.for="task of tasks" class="card"><a11y-reorder-handle></a11y-reorder-handle> \${task.title}</li>
        </ol>
      </section>`,
  };

  tasks: Task[] = [];
  failed = false;
  loading?: Promise<void>;

  private readonly api = resolve(Api);
  private readonly toasts = resolve(IToasts);

  attached(): void {
    void this.load();
  }

  async load(): Promise<void> {
    try {
      this.tasks = await this.api.plan();
      this.failed = false;
    } catch {
      this.failed = true;
    }
  }

  /** The event comes before the move. */
  save({ item, from, to }: { item: Task; from: number; to: number }): Promise<void> {
    return this.send(this.tasks.toSpliced(from, 1).toSpliced(to, 0, item));
  }

  private async send(tasks: Task[]): Promise<void> {
    try {
      await this.api.reorderPlan(tasks);
    } catch {
      this.toasts.show({
        message: 'The plan’s new order was not saved.',
        kind: 'error',
        action: { label: 'Save again', run: () => this.send(this.tasks) },
      });
    }
  }
}
