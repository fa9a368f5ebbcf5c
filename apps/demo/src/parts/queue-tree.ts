import { pathToQueue, rootQueue } from '../../model.ts';

/** The queues, of which one is chosen. */
export class QueueTree {
  static readonly $au = {
    type: 'custom-element',
    name: 'queue-tree',
    bindables: ['value', 'onChoose'],
    template: `
      <section class="stack" aria-labelledby="queues">
        <h2 id="queues" class="side-heading">Queues</h2>
        <a11y-tree
          aria-labelledby="queues"
          items.bind="queues"
          text-of="name"
          selection="single"
          selected.to-view="[value]"
          expanded.bind="expanded"
          a11y-change.trigger="onChoose($event.detail.value[0])"
        ></a11y-tree>
      </section>`,
  };

  value = rootQueue.id;
  onChoose!: (queue: string) => void;
  expanded = [rootQueue.id];

  readonly queues = [rootQueue];

  binding(): void {
    this.valueChanged();
  }

  /** A queue that comes from the address may lie in a closed branch. */
  valueChanged(): void {
    const ancestors = pathToQueue(this.value).slice(0, -1);
    this.expanded = [...new Set([...this.expanded, ...ancestors.map(({ id }) => id)])];
  }
}
