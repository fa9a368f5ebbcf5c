/** Stands in for what could not be loaded. Put it inside an `a11y-focus-keeper`, since its button goes away on success. */
export class LoadFailure {
  static readonly $au = {
    type: 'custom-element',
    name: 'load-failure',
    bindables: ['retry'],
    template: `
      <div class="notice">
        <p><strong><au-slot></au-slot></strong> The server is not answering.</p>
        <button a11y-pending.bind="attempt" click.trigger="attempt = retry()">Try again</button>
      </div>`,
  };

  retry!: () => Promise<void>;
  attempt?: Promise<void>;
}
