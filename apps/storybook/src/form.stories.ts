import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { FormConfiguration } from '@aurelia-a11y/form';
import { LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { newInstanceForScope, resolve } from '@aurelia/kernel';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController, ValidationHtmlConfiguration } from '@aurelia/validation-html';
import type { StoryContext } from '@storybook/html-vite';
import { expect, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'form',
  title: 'Whole apps/Form',
  parameters: {
    argDescriptions: {
      delay: 'How long the pretend server takes, in milliseconds.',
    },
  },
} satisfies Meta;

const story = storiesWith(FormConfiguration, LiveRegionConfiguration);

function failsOn(name: string) {
  return async ({ canvas, canvasElement, userEvent }: StoryContext): Promise<void> => {
    await userEvent.click(canvas.getByRole('button', { name }));
    await waitFor(() => expect(canvasElement.querySelector('a11y-error-summary')).toHaveFocus(), patience);
  };
}

class SignUp {
  user = { name: '', email: '', plan: null, agreed: false };
  status = '';
  readonly controller = resolve(newInstanceForScope(IValidationController));

  constructor() {
    resolve(IValidationRules)
      .on(this.user)
      .ensure('name')
      .required()
      .withMessage('Enter your name')
      .ensure('email')
      .required()
      .withMessage('Enter your email')
      .email()
      .withMessage('Enter an email like ada@example.com')
      .ensure('plan')
      .required()
      .withMessage('Choose a plan')
      .ensure('agreed')
      .equals(true)
      .withMessage('Tick “I accept the terms” to go on');
  }
}

const signUp = {
  component: SignUp,
  register: [ValidationHtmlConfiguration],
  args: { hint: 'For receipts only', heading: '' },
  template: `
    <form a11y-form a11y-submit.trigger="status = 'Account created'" class="stack">
      <a11y-error-summary heading.bind="heading"></a11y-error-summary>
      <a11y-field label="Name"><input autocomplete="name" value.bind="user.name & validate"></a11y-field>
      <a11y-field label="Email" hint.bind="hint"><input type="email" autocomplete="email" value.bind="user.email & validate"></a11y-field>
      <a11y-fieldset legend="Plan">
        <label repeat.for="plan of ['Free', 'Team']"><input type="radio" name="plan" model.bind="plan" checked.bind="user.plan & validate"> \${plan}</label>
      </a11y-fieldset>
      <a11y-field label="I accept the terms"><input type="checkbox" checked.bind="user.agreed & validate"></a11y-field>
      <div class="row"><button data-variant="primary">Create account</button><button type="reset">Reset</button></div>
      <a11y-live-region message.bind="status" visible></a11y-live-region>
    </form>`,
};

/** Rules from `@aurelia/validation`. Submit it empty to see the summary. */
export const Basic = story(signUp);

/** After a failed submit, focus is on the summary. */
export const Invalid = story({ ...signUp, play: failsOn('Create account') });

/** Native constraints need no validation plugin. With no summary, focus goes to the first invalid control. */
export const NativeConstraints = story({
  args: { required: true },
  template: `
    <form a11y-form class="stack">
      <a11y-field label="Postcode" hint="Five digits"><input required pattern="[0-9]{5}" inputmode="numeric" autocomplete="postal-code"></a11y-field>
      <a11y-field label="Speed" required.bind="required">
        <select><option value="">Choose</option><option>Standard</option><option>Next day</option></select>
      </a11y-field>
      <a11y-field label="Note for the courier"><textarea rows="3"></textarea></a11y-field>
      <button data-variant="primary">Continue</button>
    </form>`,
});

/** The server refuses the name "ada". Its answer moves focus as the form's own errors do. */
export const ServerErrors = story({
  register: [LoadingConfiguration],
  args: { delay: 600 },
  component: class {
    delay = 0;
    name = 'ada';
    status = '';
    errors: { name?: string } = {};
    saving?: Promise<void>;

    save(): void {
      this.status = '';
      this.saving = new Promise(done => setTimeout(done, this.delay)).then(() => {
        if (this.name === 'ada') this.errors = { name: 'That user name is taken' };
        else this.status = 'Saved';
      });
    }
  },
  template: `
    <form a11y-form a11y-submit.trigger="save()" class="stack">
      <a11y-error-summary></a11y-error-summary>
      <a11y-field label="User name" error.bind="errors.name"><input required autocomplete="username" value.bind="name"></a11y-field>
      <button data-variant="primary" a11y-pending.bind="saving">Save</button>
      <a11y-live-region message.bind="status" visible></a11y-live-region>
    </form>`,
});

/** An error that belongs to no field heads the summary, until the next submit. */
export const FormError = story({
  component: class {
    failure?: string = 'The user name or the password is wrong';
  },
  template: `
    <form a11y-form="error.bind: failure" a11y-submit.trigger="failure = 'The server is busy. Try again.'" class="stack">
      <a11y-error-summary></a11y-error-summary>
      <a11y-field label="User name"><input required autocomplete="username"></a11y-field>
      <a11y-field label="Password"><input type="password" required autocomplete="current-password"></a11y-field>
      <button data-variant="primary">Sign in</button>
    </form>`,
});

/** A summary link opens the accordion item that hides its field. */
export const Nested = story({
  register: [AccordionConfiguration],
  template: `
    <form a11y-form class="stack">
      <a11y-error-summary></a11y-error-summary>
      <a11y-accordion>
        <a11y-accordion-item title="Delivery" expanded>
          <a11y-fieldset legend="Address">
            <a11y-field label="Street"><input required value="1 Mill Lane" autocomplete="street-address"></a11y-field>
            <a11y-field label="Town"><input required value="Leeds" autocomplete="address-level2"></a11y-field>
          </a11y-fieldset>
        </a11y-accordion-item>
        <a11y-accordion-item title="Invoice">
          <a11y-field label="Order number" required><input></a11y-field>
        </a11y-accordion-item>
      </a11y-accordion>
      <button data-variant="primary">Place order</button>
    </form>`,
});

/** Fields come and go with `repeat.for` and `if`, and so do their errors. */
export const Dynamic = story({
  register: [FocusConfiguration],
  component: class {
    guests = [{ name: 'Ada' }, { name: '' }];
    hasNeeds = false;
  },
  template: `
    <form a11y-form class="stack">
      <a11y-error-summary></a11y-error-summary>
      <div class="stack" a11y-focus-keeper="#add-guest">
        <div repeat.for="guest of guests" class="card stack">
          <a11y-field label="Guest \${$index + 1}" required><input value.bind="guest.name"></a11y-field>
          <button type="button" click.trigger="guests.splice($index, 1)">Remove guest \${$index + 1}</button>
        </div>
      </div>
      <label><input type="checkbox" checked.bind="hasNeeds"> Someone has dietary needs</label>
      <a11y-field if.bind="hasNeeds" label="Dietary needs" required><textarea></textarea></a11y-field>
      <div class="row">
        <button data-variant="primary">Book</button>
        <button type="button" id="add-guest" click.trigger="guests.push({ name: '' })">Add a guest</button>
      </div>
    </form>`,
});

/** The layout mirrors under an inherited `dir="rtl"`. */
export const RightToLeft = story({
  template: `
    <form a11y-form dir="rtl" lang="he" class="stack">
      <a11y-error-summary heading="יש לתקן את הטופס"></a11y-error-summary>
      <a11y-field label="דואר אלקטרוני" hint="לקבלות בלבד" error="הכתובת כבר בשימוש" required><input type="email" value="ada@example.com"></a11y-field>
      <a11y-field label="שלחו לי עדכונים"><input type="checkbox"></a11y-field>
      <button data-variant="primary">שמירה</button>
    </form>`,
  play: failsOn('שמירה'),
});
