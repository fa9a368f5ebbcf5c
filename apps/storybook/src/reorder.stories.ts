import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'reorder', title: 'Data/Reorder' } satisfies Meta;

const story = storiesWith(ReorderConfiguration);

const list = 'display: grid; gap: 0.5rem; max-width: 24rem; margin: 0; padding: 0.25rem; list-style: none';
const card = 'display: flex; align-items: center; gap: 0.5rem; padding: 0.25rem 0.75rem 0.25rem 0.25rem';
const frame = 'border: 1px solid var(--a11y-color-border); border-radius: 0.5rem';

class Release {
  tasks = [
    { title: 'Write the notes', owner: 'Ada' },
    { title: 'Run the tests', owner: 'Grace' },
    { title: 'Tag the release', owner: 'Linus' },
    { title: 'Tell the customers', owner: 'Mina' },
  ];
  queues = ['Billing', 'Returns', 'Sales', 'Shipping'];
  songs = Array.from({ length: 30 }, (_, index) => `Track ${index + 1}`);

  keepFirst(event: CustomEvent<{ to: number }>): void {
    if (event.detail.to === 0) event.preventDefault();
  }
}

/** Drag a handle. Or press Space on it, then the arrows, then Space. Or click it, and then click the new place. */
export const Basic = story({
  component: Release,
  template: `
    <ul a11y-reorder.bind="tasks" aria-label="Tasks" style="${list}">
      <li repeat.for="task of tasks" style="${card}; ${frame}">
        <a11y-reorder-handle></a11y-reorder-handle> \${task.title}
      </li>
    </ul>`,
});

/** The direction is read from the layout, right to left too. */
export const Horizontal = story({
  component: Release,
  template: `
    <div a11y-reorder.bind="queues" style="display: flex; flex-wrap: wrap; gap: 0.5rem">
      <div repeat.for="queue of queues" style="${card}; ${frame}">
        <a11y-reorder-handle></a11y-reorder-handle> \${queue}
      </div>
    </div>`,
});

/** `label` gives the item a shorter name than its row's whole text. */
export const TableRows = story({
  component: Release,
  template: `
    <table a11y-reorder.bind="tasks" aria-label="Tasks" style="width: min(100%, 24rem); text-align: start">
      <thead>
        <tr><th style="text-align: start">Task</th><th style="text-align: start">Owner</th></tr>
      </thead>
      <tbody>
        <tr repeat.for="task of tasks">
          <td><a11y-reorder-handle label.bind="task.title"></a11y-reorder-handle> \${task.title}</td>
          <td>\${task.owner}</td>
        </tr>
      </tbody>
    </table>`,
});

/** A drag that rests at an edge scrolls. Page Down moves ten places. */
export const Scrolling = story({
  component: Release,
  template: `
    <ol a11y-reorder.bind="songs" aria-label="Playlist" style="${list}; max-height: 16rem; overflow: auto">
      <li repeat.for="song of songs" style="${card}; ${frame}">
        <a11y-reorder-handle></a11y-reorder-handle> \${song}
      </li>
    </ol>`,
});

/** The first task cannot be picked up, and a move to its place is vetoed. */
export const FixedFirstRow = story({
  component: Release,
  template: `
    <ul a11y-reorder.bind="tasks" a11y-move.trigger="keepFirst($event)" aria-label="Tasks" style="${list}">
      <li repeat.for="task of tasks" style="${card}; ${frame}">
        <a11y-reorder-handle disabled.bind="$first"></a11y-reorder-handle> \${task.title}
      </li>
    </ul>`,
});
