import { IToasts } from '@aurelia-a11y/ui';
import { IDialogService } from '@aurelia/dialog';
import { ICurrentRoute, IRouter, type IRouteViewModel, type Params, type RouteNode } from '@aurelia/router';
import { resolve } from 'aurelia';
import { pathToQueue, type Queue, type Ticket } from '../../model.ts';
import { Api, ApiError } from '../api/api.ts';
import { EditTicket } from './edit-ticket.ts';
import template from './ticket-view.html?raw';

export class TicketView implements IRouteViewModel {
  static readonly $au = { type: 'custom-element', name: 'ticket-view', template };

  id = '';
  ticket?: Ticket;

  private readonly api = resolve(Api);
  private readonly dialogs = resolve(IDialogService);
  private readonly route = resolve(ICurrentRoute);
  private readonly router = resolve(IRouter);
  private readonly toasts = resolve(IToasts);
  private isMissing = false;

  get tab(): string {
    return this.route.query.get('tab') === 'activity' ? 'activity' : 'details';
  }

  /** From the outermost to the ticket's own. */
  get queues(): Queue[] {
    return pathToQueue(this.ticket?.queue ?? '').slice(1);
  }

  async canLoad({ id }: Params): Promise<true | string> {
    this.id = id!;
    await this.load();
    return this.isMissing ? 'not-found' : true;
  }

  /** The title is what a navigation announces. The router reads it after this hook, though its types call it read-only. */
  loading(_: Params, next: RouteNode): void {
    if (this.ticket) Object.assign(next, { title: `Ticket ${this.id}: ${this.ticket.subject}` });
  }

  async load(): Promise<void> {
    try {
      this.ticket = await this.api.get(this.id);
    } catch (error) {
      this.isMissing = error instanceof ApiError && error.status === 404;
    }
  }

  showTab(tab: string): void {
    void this.router.load(`tickets/${this.id}`, { queryParams: { tab }, historyStrategy: 'replace' });
  }

  async edit(): Promise<void> {
    const { dialog } = await this.dialogs.open({
      component: EditTicket,
      model: this.ticket,
      options: { title: `Edit ticket ${this.id}` },
    });
    const { status, value } = await dialog.closed;
    if (status !== 'ok') return;
    this.ticket = value as Ticket;
    this.toasts.show({ message: 'Changes saved', kind: 'success' });
  }
}
