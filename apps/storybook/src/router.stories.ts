import { IPrompts, ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { type IContainer, Registration, resolve } from '@aurelia/kernel';
import {
  ILocationManager,
  IRouter,
  type IRouteConfig,
  RouterConfiguration,
  ServerLocationManager,
} from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';
import { expect, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'router',
  title: 'Whole apps/Router',
  parameters: { docs: { story: { inline: false, height: '16rem' } } },
} satisfies Meta;

/** Keeps the stories' routes out of Storybook's own address. */
const inMemory = {
  register: (container: IContainer) =>
    container.register(Registration.instance(ILocationManager, new ServerLocationManager('', location.origin))),
};

const story = storiesWith(RouterConfiguration, inMemory, A11yRouterConfiguration);

let count = 0;

function page(path: string | string[], title: string, markup: string, Type: new () => object = class {}) {
  return {
    path,
    title,
    component: CustomElement.define(
      { name: `story-page-${++count}`, template: `<div class="stack"><h1>${title}</h1>${markup}</div>` },
      Type,
    ),
  };
}

function shell(links: Record<string, string>, routes: IRouteConfig['routes'], attributes = '', label = 'Main') {
  const anchors = Object.entries(links).map(([path, text]) => `<a href="${path}" a11y-current="section">${text}</a>`);
  return {
    component: class {
      static routes = routes;
    },
    template: `
      <div class="stack"${attributes}>
        <style>.story nav [aria-current] { font-weight: 700; text-decoration: none; }</style>
        <nav class="row" style="gap: 1rem" aria-label="${label}">
          ${anchors.join('\n          ')}
        </nav>
        <main class="card"><au-viewport></au-viewport></main>
      </div>`,
  };
}

const home = page(['', 'home'], 'Overview', '<p>Three tickets are open.</p>');

const basic = shell({ home: 'Home', tickets: 'Tickets' }, [
  home,
  page('tickets', 'All tickets', '<p>The oldest is <a href="../tickets/1">Printer is offline</a>, from Monday.</p>'),
  page('tickets/:id', 'Printer is offline', '<p>It stopped after the update.</p>'),
]);

/** After each navigation focus moves to the heading, and the title is announced. */
export const Basic = story(basic);

/** The state after following a link. */
export const Arrived = story({
  ...basic,
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('link', { name: 'Tickets' }));
    await waitFor(() => expect(canvas.getByRole('heading', { name: 'All tickets' })).toHaveFocus(), patience);
  },
});

/** A slow page announces that it is loading. One that fails says so, and focus stays. */
export const SlowAndFailing = story(
  shell({ home: 'Home', reports: 'Reports' }, [
    page(
      ['', 'home'],
      'Overview',
      '<button click.trigger="openArchive()">Open the archive</button><p if.bind="error">${error}</p>',
      class {
        error = '';
        private readonly router = resolve(IRouter);

        async openArchive(): Promise<void> {
          try {
            await this.router.load('archive');
          } catch {
            this.error = 'The archive is offline.';
          }
        }
      },
    ),
    page(
      'reports',
      'Monthly reports',
      '<p>Replies took two hours on average.</p>',
      class {
        loading = () => new Promise(done => setTimeout(done, 1500));
      },
    ),
    page(
      'archive',
      'Archive',
      '',
      class {
        canLoad = () => Promise.reject(new Error('Offline'));
      },
    ),
  ]),
);

/** A route's `data.a11y` sends focus to the inner heading, and words its own announcement. */
export const Nested = story(
  shell({ settings: 'Settings', about: 'About' }, [
    page(
      ['', 'settings'],
      'Your settings',
      `
    <nav class="row" style="gap: 1rem" aria-label="Settings"><a href="profile" a11y-current>Profile</a><a href="mail" a11y-current>Mail</a></nav>
    <au-viewport></au-viewport>`,
      class {
        static routes = [['Profile', ['', 'profile']] as const, ['Mail', ['mail']] as const].map(([title, path]) => ({
          path: [...path],
          data: { a11y: { focus: 'h2', announce: `${title} settings` } },
          component: CustomElement.define({ name: `story-${title.toLowerCase()}`, template: `<h2>${title}</h2>` }),
        }));
      },
    ),
    page('about', 'About the help desk', '<p>We answer on weekdays.</p>'),
  ]),
);

/** A change of query alone moves nothing, so the search box keeps focus and caret. */
export const Search = story(
  shell({ tickets: 'Tickets', help: 'Help' }, [
    page('help', 'Help', '<p>Search by any part of the subject.</p>'),
    page(
      ['', 'tickets'],
      'All tickets',
      `
    <label class="field">Search <input type="search" input.trigger="search($event.target.value)"></label>
    <ul class="list"><template repeat.for="ticket of tickets"><li if.bind="ticket.toLowerCase().includes(query)">\${ticket}</li></template></ul>`,
      class {
        query = '';
        tickets = ['Printer is offline', 'Password reset', 'New laptop'];
        private readonly router = resolve(IRouter);

        search(query: string): void {
          this.query = query.toLowerCase();
          void this.router.load('tickets', { queryParams: { query }, historyStrategy: 'replace' });
        }
      },
    ),
  ]),
);

/** `canUnload` asks first. A refusal leaves focus on the link, and says nothing. */
export const UnsavedChanges = story({
  register: [ModalDialogConfiguration],
  ...shell({ draft: 'Draft', sent: 'Sent' }, [
    page(
      ['', 'draft'],
      'New message',
      '<label class="field">Subject <input value="Printer is offline"></label>',
      class {
        private readonly prompts = resolve(IPrompts);
        canUnload = () =>
          this.prompts.confirm({ title: 'Discard the draft?', confirmLabel: 'Discard', destructive: true });
      },
    ),
    page('sent', 'Sent messages', '<p>Nothing has been sent.</p>'),
  ]),
});

/** Nothing in the package depends on the reading direction. */
export const RightToLeft = story(
  shell(
    { home: 'דף הבית', tickets: 'פניות' },
    [
      page(['', 'home'], 'סקירה', '<p>שלוש פניות פתוחות.</p>'),
      page('tickets', 'כל הפניות', '<p>המדפסת אינה מחוברת.</p>'),
    ],
    ' dir="rtl" lang="he"',
    'ראשי',
  ),
);
