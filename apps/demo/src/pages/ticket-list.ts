import { Announcement } from '@aurelia-a11y/ui';
import { IRouter, IRouterEvents, type IRouteViewModel, type Params, type RouteNode } from '@aurelia/router';
import { type IDisposable, IEventAggregator, resolve } from 'aurelia';
import { pathToQueue, rootQueue, type TicketFilter, type TicketRow } from '../../model.ts';
import { Api } from '../api/api.ts';
import { DayPlan } from '../parts/day-plan.ts';
import { QueueTree } from '../parts/queue-tree.ts';
import { countOf, ticketRestored, TicketTable } from '../parts/ticket-table.ts';
import template from './ticket-list.html?raw';
import './ticket-list.css';

/** Loads the tickets that match the search and the queue, and keeps those two in the query string. */
export class TicketList implements IRouteViewModel {
  static readonly $au = {
    type: 'custom-element',
    name: 'ticket-list',
    template,
    dependencies: [DayPlan, QueueTree, TicketTable],
  };

  tickets: TicketRow[] = [];
  filter: TicketFilter = { query: '', queue: rootQueue.id };
  typed = '';
  failed = false;
  isSearching = false;
  sideSize = 18;

  private readonly api = resolve(Api);
  private readonly events = resolve(IEventAggregator);
  private readonly router = resolve(IRouter);
  private readonly routerEvents = resolve(IRouterEvents);
  private requests = new AbortController();
  private subscriptions: IDisposable[] = [];

  /** The navigation waits for the rows, so that Back can return focus to the link that was followed. */
  async loading(_: Params, next: RouteNode): Promise<void> {
    this.filter = readFilter(next.queryParams);
    this.typed = this.filter.query;
    await this.load();
  }

  attached(): void {
    this.subscriptions = [
      this.events.subscribe(ticketRestored, () => void this.load()),
      // The router keeps this view when only the query changes.
      this.routerEvents.subscribe('au:router:navigation-end', ({ finalInstructions }) => {
        const filter = readFilter(finalInstructions.queryParams);
        if (isSame(filter, this.filter)) return;
        this.filter = filter;
        this.typed = filter.query;
        void this.reload();
      }),
    ];
  }

  detaching(): void {
    this.requests.abort();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  search(): Promise<void> {
    return this.show({ ...this.filter, query: this.typed });
  }

  showQueue(queue: string): Promise<void> {
    return this.show({ ...this.filter, queue });
  }

  async reload(): Promise<void> {
    if (await this.load()) this.events.publish(new Announcement(countOf(this.tickets.length)));
  }

  private async show(filter: TicketFilter): Promise<void> {
    if (isSame(filter, this.filter)) return;
    this.filter = filter;
    void this.reload();
    await this.router.load('tickets', { queryParams: writeFilter(filter), historyStrategy: 'replace' });
  }

  /** Aborts what was asked for an earlier filter. True if the rows arrived. */
  private async load(): Promise<boolean> {
    this.requests.abort();
    this.requests = new AbortController();
    const { signal } = this.requests;
    this.isSearching = true;
    try {
      this.tickets = await this.api.search(this.filter, signal);
      this.failed = false;
      return true;
    } catch {
      if (!signal.aborted) this.failed = true;
      return false;
    } finally {
      if (!signal.aborted) this.isSearching = false;
    }
  }
}

function readFilter(params: Readonly<URLSearchParams>): TicketFilter {
  const queue = pathToQueue(params.get('queue') ?? '').at(-1) ?? rootQueue;
  return { query: params.get('q') ?? '', queue: queue.id };
}

function writeFilter({ query, queue }: TicketFilter): Record<string, string> {
  const params: Record<string, string> = {};
  if (query) params.q = query;
  if (queue !== rootQueue.id) params.queue = queue;
  return params;
}

function isSame(a: TicketFilter, b: TicketFilter): boolean {
  return a.query === b.query && a.queue === b.queue;
}
