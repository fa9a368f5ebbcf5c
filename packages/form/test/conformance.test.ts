import { createRegistry } from '@aurelia-a11y/core/internal';
import { FormConfiguration } from '@aurelia-a11y/form';
import { IContainer } from '@aurelia/kernel';
import { AppTask, IAppRoot } from '@aurelia/runtime-html';
import { IValidationRules } from '@aurelia/validation';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';
import { withController } from './support.ts';

// The rules are on the root itself: for `order.name & validate` the plugin observes `order` for ever, and so holds on to every view.
const rules = AppTask.hydrated(IContainer, container => {
  container
    .get(IValidationRules)
    .on(container.get(IAppRoot).controller.viewModel)
    .ensure('name')
    .required()
    .withMessage('Missing');
});

conformance('form', {
  register: [FormConfiguration, createRegistry(...withController, rules)],
  template: `
    <form a11y-form>
      <a11y-error-summary heading-level.bind="level"></a11y-error-summary>
      <a11y-field label.bind="label" hint.bind="hint" error.bind="error"><input value.bind="name & validate:'manual'"></a11y-field>
      <a11y-fieldset legend="Plan" required.bind="required"><label><input type="checkbox" checked> Free</label></a11y-fieldset>
      <button>Save</button>
    </form>`,
  state: text => ({ label: text, hint: 'Help', error: '', required: true, level: 2, name: '' }),
  openState: { error: 'Wrong' },
  async open({ app, text }) {
    await press('Tab', 'Enter');
    await expect.element(app.getByRole('group', { name: 'There is a problem' })).toHaveFocus();
    await expect.element(app.getByRole('textbox', { name: text })).toHaveAccessibleDescription('Help Missing');
  },
  async close({ app, state }) {
    await press('Tab', 'Enter', 'a');
    await expect.element(app.getByRole('textbox')).toHaveAccessibleDescription('Help');
    await expect.element(app.getByRole('link')).not.toBeInTheDocument();
    state.name = '';
  },
  wrong: { label: {}, hint: {}, error: {}, required: 'maybe' },
});
