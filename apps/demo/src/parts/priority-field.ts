import { BindingMode } from 'aurelia';
import { type Draft, priorities } from '../../model.ts';

export class PriorityField {
  static readonly $au = {
    type: 'custom-element',
    name: 'priority-field',
    bindables: { value: { mode: BindingMode.twoWay } },
    template: `
      <a11y-fieldset legend="Priority">
        <div class="choices">
          <label repeat.for="priority of priorities">
            <input type="radio" name="priority" model.bind="priority" checked.bind="value"> \${priority}
          </label>
        </div>
      </a11y-fieldset>`,
  };

  value: Draft['priority'] = 'Normal';

  readonly priorities = priorities;
}
