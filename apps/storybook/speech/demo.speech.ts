import type { Scenario } from '@tools/speech';
import { serve } from '../../demo/server/serve.ts';

const arrival = 'Navigated to Ticket 9997: VPN drops every ten minutes';

export default [
  {
    name: 'A navigation, then a slow one',
    page: 'tickets?q=vpn',
    serve,
    ready: '#ticket-9997',
    steps: [
      {
        action: 'Go to a ticket’s link',
        run: () => document.querySelector<HTMLElement>('#ticket-9997')!.focus(),
        says: ['VPN drops every ten minutes', 'link'],
      },
      { press: 'Enter', says: [arrival], never: ['page tab'] },
      {
        action: 'The server turns slow',
        run: () => fetch('/api/mode', { method: 'PUT', body: '{"mode":"Slow"}' }).then(() => {}),
        says: [],
      },
      {
        action: 'Go to the Tickets link',
        run: () => document.querySelector<HTMLElement>('nav a')!.focus(),
        says: ['Tickets', 'link'],
      },
      { press: 'Enter', says: ['Loading', 'Tickets', 'heading', 'Navigated to Tickets'] },
    ],
  },
  {
    name: 'A failed submit, and its repair',
    page: 'new',
    serve,
    ready: 'new-ticket form[novalidate]',
    steps: [
      {
        action: 'Go to the form, whose email is filled in',
        run: () => {
          const email = document.querySelector<HTMLInputElement>('[type=email]')!;
          email.value = 'ana@example.com';
          email.dispatchEvent(new Event('input', { bubbles: true }));
          document.querySelector<HTMLElement>('form [data-variant=primary]')!.focus();
        },
        says: ['Create ticket', 'button'],
      },
      { press: 'Enter', says: ['There is a problem'] },
      { press: 'Tab', says: ['Enter a subject', 'link'] },
      { press: 'Enter', says: ['Subject', 'invalid', 'Enter a subject'] },
      { type: 'Fax', says: [] },
      { press: 'Enter', says: ['Ticket 10001 created', 'Navigated to Ticket 10001: Fax'], never: ['page tab'] },
    ],
  },
] satisfies Scenario[];
