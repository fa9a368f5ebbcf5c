import { LoadingConfiguration, UiConfiguration } from '@aurelia-a11y/ui';
import { FormConfiguration } from '@aurelia-a11y/ui/form';
import { A11yRouterConfiguration } from '@aurelia-a11y/ui/router';
import { RouterConfiguration } from '@aurelia/router';
import { ValidationHtmlConfiguration } from '@aurelia/validation-html';
import { Aurelia } from 'aurelia';
import { HelpDesk } from './help-desk.ts';
import { AssigneeField } from './parts/assignee-field.ts';
import { LoadFailure } from './parts/load-failure.ts';
import { PriorityField } from './parts/priority-field.ts';
import { TicketBadges } from './parts/ticket-badges.ts';
import '@aurelia-a11y/ui/styles.css';
import './styles.css';

// The pages have better words for a failed write and for a missing ticket.
const loading = LoadingConfiguration.customize({
  ignore: (request, failure) => failure && (request.method !== 'GET' || failure.status === 404),
});
// A slow navigation here is a slow request, and that is announced already.
const routing = A11yRouterConfiguration.customize({ loadingDelay: Infinity });

await Aurelia.register(RouterConfiguration, ValidationHtmlConfiguration)
  .register(UiConfiguration, loading, routing, FormConfiguration)
  .register(AssigneeField, LoadFailure, PriorityField, TicketBadges)
  .app({ host: document.querySelector<HTMLElement>('help-desk')!, component: HelpDesk })
  .start();
