import { Announcement, IFocusManager, IToasts } from '@aurelia-a11y/ui';
import { IRouter, IRouterEvents, type IRouteViewModel, type Params, type RouteNode } from '@aurelia/router';
import { type IDisposable, IEventAggregator, resolve } from 'aurelia';
import type { Ticket } from '../../model.ts';
import { Api } from '../api/api.ts';
import template from './ticket-list.html?raw';

const pageSize = 8;
const restored = 'ticket:restored';

export class TicketList implements IRouteViewModel {
  static readonly $au = { type: 'custom-element', name: 'ticket-list', template };

  tickets: Ticket[] = [];
  total = 0;
  typed = '';
  failed = false;
  isSearching = false;
  loadingMore?: Promise<void>;

  private readonly api = resolve(Api);
  private readonly events = resolve(IEventAggregator);
  private readonly focus = resolve(IFocusManager);
  private readonly router = resolve(IRouter);
  private readonly routerEvents = resolve(IRouterEvents);
  private readonly toasts = resolve(IToasts);
  private query = '';
  private requests = new AbortController();
  private subscriptions: IDisposable[] = [];

  get count(): string {
    return this.total === 0 ? 'No tickets found' : `Showing ${this.tickets.length} of ${this.total}`;
  }

  /** The navigation waits for the rows, so that Back can return focus to the link that was followed. */
  async loading(_: Params, next: RouteNode): Promise<void> {
    this.typed = this.query = next.queryParams.get('q') ?? '';
    await this.load();
  }

  attached(): void {
    this.subscriptions = [
      this.events.subscribe(restored, () => void this.load(this.tickets.length + 1)),
      // The router keeps this view when only the query changes.
      this.routerEvents.subscribe('au:router:navigation-end', ({ finalInstructions }) => {
        const query = finalInstructions.queryParams.get('q') ?? '';
        if (query === this.query) return;
        this.typed = this.query = query;
        void this.reload();
      }),
    ];
  }

  detaching(): void {
    this.requests.abort();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  async search(): Promise<void> {
    if (this.typed === this.query) return;
    this.query = this.typed;
    void this.reload();
    await this.router.load('tickets', { queryParams: this.query ? { q: this.query } : {}, historyStrategy: 'replace' });
  }

  async reload(): Promise<void> {
    if (await this.load()) this.events.publish(new Announcement(this.count));
  }

  async loadMore(): Promise<void> {
    const { signal } = this.requests;
    try {
      const { tickets, total } = await this.api.search(
        { query: this.query, size: pageSize, after: this.tickets.at(-1) },
        signal,
      );
      this.tickets.push(...tickets);
      this.total = total;
      if (tickets[0]) await this.focus.focus(`#ticket-${tickets[0].id}`);
      this.events.publish(new Announcement(`Loaded ${tickets.length} more. ${this.count}`));
    } catch {
      if (!signal.aborted) this.report('No more tickets could be loaded.');
    }
  }

  async toggle(ticket: Ticket): Promise<void> {
    try {
      Object.assign(ticket, await this.api.update(ticket, { closed: !ticket.closed }));
      this.events.publish(new Announcement(`Ticket ${ticket.id} ${ticket.closed ? 'closed' : 'reopened'}`));
    } catch {
      this.report(`Ticket ${ticket.id} was not changed.`);
    }
  }

  /** Nothing here handles focus: `a11y-focus-keeper` moves it to the next row. */
  async remove(ticket: Ticket): Promise<void> {
    try {
      await this.api.delete(ticket);
      const others = this.tickets.filter(({ id }) => id !== ticket.id);
      this.total -= this.tickets.length - others.length;
      this.tickets = others;
      this.toasts.show({
        message: `Ticket ${ticket.id} deleted`,
        action: { label: 'Undo', run: () => this.restore(ticket) },
      });
    } catch {
      this.report(`Ticket ${ticket.id} was not deleted.`);
    }
  }

  /** The toast outlives this view, so whichever list is on screen by then is told. */
  private async restore(ticket: Ticket): Promise<void> {
    try {
      await this.api.restore(ticket);
      this.events.publish(restored);
      this.events.publish(new Announcement(`Ticket ${ticket.id} restored`));
    } catch {
      this.toasts.show({
        message: `Ticket ${ticket.id} was not restored.`,
        kind: 'error',
        action: { label: 'Try again', run: () => this.restore(ticket) },
      });
    }
  }

  /** Aborts what was asked for an earlier query. True if the rows arrived. */
  private async load(size = pageSize): Promise<boolean> {
    this.requests.abort();
    const { signal } = (this.requests = new AbortController());
    this.isSearching = true;
    try {
      ({ tickets: this.tickets, total: this.total } = await this.api.search({ query: this.query, size }, signal));
      this.failed = false;
      return true;
    } catch {
      if (!signal.aborted) this.failed = true;
      return false;
    } finally {
      if (!signal.aborted) this.isSearching = false;
    }
  }

  private report(message: string): void {
    this.toasts.show({ message, kind: 'error' });
  }
}
