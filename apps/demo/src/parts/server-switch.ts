import { resolve } from 'aurelia';
import { type ServerMode, serverModes } from '../../model.ts';
import { Api } from '../api/api.ts';
import { Language } from '../languages/language.ts';

/** Tells the server how to behave, so that slow and failing states can be tried. */
export class ServerSwitch {
  static readonly $au = {
    type: 'custom-element',
    name: 'server-switch',
    template: `
      <a11y-popover label.bind="language.text.server" placement="bottom-end">
        <button au-slot="trigger" data-variant="ghost">\${language.text.server}: \${language.text.serverModes[mode]}</button>
        <a11y-fieldset legend.bind="language.text.serverMode" hint.bind="language.text.serverModeHint">
          <label repeat.for="option of modes">
            <input type="radio" name="mode" model.bind="option" checked.bind="mode" change.trigger="api.setMode(option)">
            \${language.text.serverModes[option]}
          </label>
        </a11y-fieldset>
      </a11y-popover>`,
  };

  readonly api = resolve(Api);
  readonly language = resolve(Language);
  readonly modes = serverModes;
  mode: ServerMode = 'Normal';

  async binding(): Promise<void> {
    this.mode = (await this.api.mode()).mode;
  }
}
