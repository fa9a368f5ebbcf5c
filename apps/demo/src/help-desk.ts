import { IShortcuts } from '@aurelia-a11y/ui';
import { IHttpClient } from '@aurelia/fetch-client';
import type { Routeable } from '@aurelia/router';
import { resolve } from 'aurelia';
import template from './help-desk.html?raw';
import { Language } from './languages/language.ts';
import { BookVisit } from './pages/book-visit.ts';
import { NewTicket } from './pages/new-ticket.ts';
import { NotFound } from './pages/not-found.ts';
import { TicketList } from './pages/ticket-list.ts';
import { TicketView } from './pages/ticket-view.ts';
import { CommandSearch } from './parts/command-search.ts';
import { ServerSwitch } from './parts/server-switch.ts';

export class HelpDesk {
  static readonly $au = {
    type: 'custom-element',
    name: 'help-desk',
    template,
    dependencies: [CommandSearch, ServerSwitch],
  };

  static readonly title = 'Help desk';
  static readonly fallback = 'not-found';
  // A link inside a page is relative to that page's route, so it reaches these through `../`.
  static readonly routes: Routeable[] = [
    { path: '', redirectTo: 'tickets' },
    { path: 'tickets', component: TicketList, title: 'Tickets' },
    { path: 'tickets/:id', component: TicketView, title: node => `Ticket ${node.params.id}` },
    { path: 'new', component: NewTicket, title: 'New ticket' },
    { path: 'visit', component: BookVisit, title: 'Book a site visit' },
    { path: 'not-found', component: NotFound, title: 'Page not found' },
  ];

  readonly http = resolve(IHttpClient);
  readonly language = resolve(Language);
  readonly shortcuts = resolve(IShortcuts);
}
