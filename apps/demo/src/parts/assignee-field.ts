import { BindingMode, resolve } from 'aurelia';
import type { Agent } from '../../model.ts';
import { Api } from '../api/api.ts';

/** A combobox that searches the server. It debounces the typing, and aborts a search that is out of date. */
export class AssigneeField {
  static readonly $au = {
    type: 'custom-element',
    name: 'assignee-field',
    bindables: { value: { mode: BindingMode.twoWay } },
    template: `
      <a11y-field label="Assignee" hint="Search by name or team">
        <a11y-combobox options.bind="search" value.bind="value" matcher.bind="isSame" text-of="name">
          <span au-slot="option">\${$host.option.name} <span class="muted">· \${$host.option.team}</span></span>
        </a11y-combobox>
      </a11y-field>`,
  };

  value: Agent | null = null;

  private readonly api = resolve(Api);

  readonly search = (query: string, signal: AbortSignal): Promise<Agent[]> => this.api.agents(query, signal);
  readonly isSame = (a: Agent, b: Agent): boolean => a.id === b.id;
}
