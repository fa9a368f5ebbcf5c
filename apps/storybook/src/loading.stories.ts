import { FocusConfiguration } from '@aurelia-a11y/focus';
import { IRequestAnnouncer, LoadingConfiguration } from '@aurelia-a11y/loading';
import { HttpClient, IFetchFn } from '@aurelia/fetch-client';
import { Registration, resolve } from '@aurelia/kernel';
import { expect, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'loading',
  title: 'Whole apps/Loading',
  parameters: {
    argDescriptions: {
      milliseconds: 'How long the pretend work takes.',
      fails: 'Whether the pretend work fails.',
    },
  },
} satisfies Meta;

const story = storiesWith(LoadingConfiguration);

const sleep = (milliseconds: number): Promise<void> => new Promise(done => setTimeout(done, milliseconds));

/** `a11y-busy` sits beside `promise.bind`. It announces slow work and any failure, and says nothing of quick work. */
export const Basic = story({
  args: { milliseconds: 1500, fails: false },
  component: class {
    declare milliseconds: number;
    declare fails: boolean;
    orders?: Promise<string[]>;
    readonly found = (orders: string[]): string => `${orders.length} orders loaded`;

    async fetchOrders(): Promise<string[]> {
      await sleep(this.milliseconds);
      if (this.fails) throw new Error('The server is down');
      return ['Desk lamp', 'Notebook', 'Fountain pen'];
    }
  },
  template: `
    <div class="stack">
      <button click.trigger="orders = fetchOrders()">Show orders</button>

      <div a11y-busy="value.bind: orders; pending: Loading orders; done.bind: found; failed: The orders could not be loaded">
        <div if.bind="orders" promise.bind="orders">
          <p pending class="muted">Loading…</p>
          <ul then="list" class="list"><li repeat.for="order of list">\${order}</li></ul>
          <p catch class="row">The orders could not be loaded. <button click.trigger="orders = fetchOrders()">Try again</button></p>
        </div>
      </div>
    </div>`,
});

const profile = {
  args: { milliseconds: 2000 },
  component: class {
    declare milliseconds: number;
    saving?: Promise<void>;
    sent = 0;

    save(): void {
      this.sent++;
      this.saving = sleep(this.milliseconds);
    }
  },
  template: `
    <form class="stack" submit.trigger="save()" a11y-busy="value.bind: saving; pending: Saving; done: Saved">
      <label class="field">Display name <input value="Sam Rivera"></label>
      <button data-variant="primary" a11y-pending.bind="saving">Save</button>
      <p class="muted">Requests sent: \${sent}</p>
    </form>`,
};

/** A pending button keeps focus, and neither a click nor Enter in the field submits again. */
export const PendingButton = story(profile);

/** The button while its work lasts. */
export const PendingButtonBusy = story({
  ...profile,
  args: { milliseconds: 60_000 },
  play: async ({ canvas, userEvent }) => {
    const button = canvas.getByRole('button', { name: 'Save' });
    await userEvent.click(button);
    await waitFor(() => expect(button).toHaveAttribute('aria-disabled', 'true'), patience);
  },
});

/** The bar is announced at each quarter. Without a value it is indeterminate. */
export const Progress = story({
  args: { label: 'Uploading photos', value: 40, max: 100 },
  argTypes: { value: { control: { type: 'range', min: 0, max: 100 } } },
  template: `
    <div class="stack">
      <a11y-progress label.bind="label" value.bind="value" max.bind="max"></a11y-progress>
      <a11y-progress label="Preparing the album"></a11y-progress>
      <button click.trigger="value = value >= max ? 0 : value + 10">Upload more</button>
    </div>`,
});

/** `IRequestAnnouncer` speaks once for requests that overlap. Watch the Screen reader log panel. */
export const Requests = story({
  register: [
    Registration.instance(IFetchFn, async (request: Request): Promise<Response> => {
      await sleep(request.url.endsWith('slow') ? 1500 : 50);
      return new Response(null, { status: request.url.endsWith('broken') ? 503 : 200 });
    }),
  ],
  component: class {
    private readonly http = resolve(HttpClient);

    constructor() {
      const announcer = resolve(IRequestAnnouncer);
      this.http.configure(config => config.withInterceptor(announcer));
    }

    sendThree(path: string): void {
      for (const id of [1, 2, 3]) void this.http.get(`/api/${id}/${path}`);
    }
  },
  template: `
    <div class="row">
      <button click.trigger="sendThree('quick')">Three quick requests</button>
      <button click.trigger="sendThree('slow')">Three slow ones</button>
      <button click.trigger="sendThree('broken')">Three that fail</button>
    </div>`,
});

/** Bars come and go in a list, and focus stays near. */
export const Uploads = story({
  register: [FocusConfiguration],
  component: class {
    files = [
      { name: 'contract.pdf', sent: 820, size: 1000 },
      { name: 'floor-plan.png', sent: 310, size: 2400 },
    ];
  },
  template: `
    <ul class="list" a11y-focus-keeper>
      <li repeat.for="file of files" class="row">
        <a11y-progress style="flex: 1 1 10rem" label.bind="file.name" value.bind="file.sent" max.bind="file.size"></a11y-progress>
        <button aria-label="Cancel \${file.name}" click.trigger="files.splice($index, 1)">Cancel</button>
      </li>
    </ul>`,
});

/** The bar fills from the right. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar" class="stack">
      <a11y-progress label="جارٍ رفع الصور" value="65"></a11y-progress>
      <button a11y-pending>حفظ</button>
    </div>`,
});
