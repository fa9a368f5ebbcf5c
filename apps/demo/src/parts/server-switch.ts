import { resolve } from 'aurelia';
import { type ServerMode, serverModes } from '../../model.ts';
import { Api } from '../api/api.ts';

/** Tells the server how to behave, so that slow and failing states can be tried. */
export class ServerSwitch {
  static readonly $au = {
    type: 'custom-element',
    name: 'server-switch',
    template: `
      <a11y-popover label="Server" placement="bottom-end">
        <button au-slot="trigger" data-variant="ghost">Server: \${mode}</button>
        <a11y-fieldset legend="Make the server" hint="A flaky one fails every other request.">
          <label repeat.for="option of modes">
            <input type="radio" name="mode" model.bind="option" checked.bind="mode" change.trigger="api.setMode(option)"> \${option}
          </label>
        </a11y-fieldset>
      </a11y-popover>`,
  };

  readonly api = resolve(Api);
  readonly modes = serverModes;
  mode: ServerMode = 'Normal';

  async binding(): Promise<void> {
    this.mode = (await this.api.mode()).mode;
  }
}
