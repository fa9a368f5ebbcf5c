import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { FormConfiguration } from '@aurelia-a11y/form';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { IContainer, newInstanceForScope } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { IValidationRules } from '@aurelia/validation';
import { IValidationController, ValidationHtmlConfiguration } from '@aurelia/validation-html';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

let count = 0;

class Guest {
  id = ++count;
  name = '';
  disabled = false;
  error?: string = undefined;
}

const flip = (target, key) => target && (target[key] = !target[key]);

abuse('a form with rules, constraints and a server', {
  register: [
    FormConfiguration,
    FocusConfiguration,
    AccordionConfiguration,
    ComboboxConfiguration,
    LoadingConfiguration,
    ValidationHtmlConfiguration,
    AppTask.creating(IContainer, container => {
      container.get(newInstanceForScope(IValidationController));
      container.get(IValidationRules).on(Guest).ensure('name').required();
    }),
  ],
  template: `
    <div a11y-focus-keeper>
      <form if.bind="onPage" a11y-form a11y-submit.trigger="save($event.target)">
        <a11y-error-summary></a11y-error-summary>
        <a11y-field repeat.for="guest of guests" label="Guest \${guest.id}" hint="As in the passport" error.bind="guest.error">
          <input value.bind="guest.name & validate" disabled.bind="guest.disabled">
        </a11y-field>
        <details open>
          <summary>Extras</summary>
          <a11y-field if.bind="asksMeal" label="Meal"><a11y-combobox required select-only options.bind="meals" value.bind="meal"></a11y-combobox></a11y-field>
          <a11y-fieldset legend="Terms" required.bind="asksTerms"><label><input type="checkbox" checked.bind="agrees"> I agree</label></a11y-fieldset>
        </details>
        <button a11y-pending.bind="isSaving">Save</button>
        <button type="reset">Reset</button>
      </form>
    </div>`,
  state: () => ({
    onPage: true,
    guests: [new Guest(), new Guest()],
    meals: ['Fish', 'Rice'],
    meal: null as string | null,
    asksMeal: true,
    asksTerms: true,
    agrees: false,
    isSaving: false,
    invalidSaves: 0,
    save(form: HTMLFormElement) {
      if (
        !form.checkValidity() ||
        this.guests.some(guest => !guest.disabled && !guest.name) ||
        (this.asksTerms && !this.agrees)
      )
        this.invalidSaves++;
      this.isSaving = true;
    },
  }),
  keys: ['Tab', 'Tab', 'Shift+Tab', 'Enter', 'Enter', 'a', 'a', 'ArrowDown'],
  clicks: 'button, a[href], input, summary, [role=option]',
  changes: {
    add: ({ state }, pick) => state.guests.splice(pick(state.guests) + 1, 0, new Guest()),
    remove: ({ state }, pick) => state.guests.splice(pick(state.guests), 1),
    reorder: ({ state }) => state.guests.reverse(),
    disable: ({ state }, pick) => flip(state.guests[pick(state.guests)], 'disabled'),
    ask: ({ state }, pick) => flip(state, ['asksMeal', 'asksTerms'][pick({ length: 2 })]),
    submit: ({ host }) => host.querySelector('form')?.requestSubmit(),
    fill({ state }) {
      for (const guest of state.guests) guest.name = 'Ada';
      Object.assign(state, { meal: 'Fish', agrees: true });
    },
    answer({ state }, pick) {
      if (state.isSaving) Object.assign(state.guests[pick(state.guests)] ?? {}, { error: 'This guest is booked' });
      state.isSaving = false;
    },
    navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 3 }) > 0),
  },
  length: 30,
  check({ state, host }) {
    expect(state.invalidSaves).toBe(0);
    const invalid = [...host.querySelectorAll('a11y-field, a11y-fieldset')].filter(field => {
      const control = field.querySelector('input, [role=combobox]')!;
      const error = field.querySelector('.a11y-field-error');
      const hasError = !!error?.textContent.trim() && !error.closest('[hidden]');
      expect(
        [field.hasAttribute('data-invalid'), control.ariaInvalid === 'true'],
        `the state of ${field.textContent}`,
      ).toEqual([hasError, hasError]);
      if (hasError) expect(control.getAttribute('aria-describedby')).toContain(error!.id);
      return hasError;
    });
    const summary = host.querySelector('a11y-error-summary');
    if (summary?.checkVisibility())
      expect(summary.querySelectorAll('li'), "the summary's entries").toHaveLength(invalid.length);
  },
});
