import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { IMessages } from '@aurelia-a11y/core';
import type { Form } from '@aurelia-a11y/form';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { click, expectAccessible, mouseDown, mouseUp, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, links, renderForm, renderPage, save, summary, textbox, type } from './support.ts';

test('with native constraints alone, a failed submit focuses the summary, whose links lead to the repair', async () => {
  const { state, host, spoken, container } = await renderForm(
    `
    <a11y-field label="Name" required><input></a11y-field>
    <a11y-field label="Email"><input type="email" required></a11y-field>
    <label>Outside <input required></label>`,
    {},
  );
  const address = location.href;
  await save();
  await expect.element(summary()).toHaveFocus();
  expect(summary().element()).toHaveAccessibleName('There are 3 problems');
  expect(links()).toEqual([
    'Name: Fill in this field.',
    expect.stringMatching(/^Email: \w/),
    expect.stringMatching(/^Outside: \w/),
  ]);
  expect(textbox('Email').element()).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(host, { disable: ['target-size'] });

  container
    .get(IMessages)
    .use({ errorSummary: ({ count }: { count: number }) => `There: ${count}`, valueMissing: 'Fehlt' });
  await expect.element(summary()).toHaveAccessibleName('There: 3');
  await expect.poll(links).toContain('Name: Fehlt');
  await press('Tab', 'Enter');
  await expect.element(textbox('Name')).toHaveFocus();
  await userEvent.keyboard('A');
  await expect.poll(links).toHaveLength(2);
  await type('Email', 'a@b');
  await type('Outside', 'x');
  await expect.element(summary()).not.toBeInTheDocument();
  await press('Enter');
  await expect.poll(() => state.saves).toBe(1);
  expect(location.href).toBe(address);
  expect((await spoken()).filter(text => !text.startsWith('Email'))).toEqual([]);
});

test('with no summary, focus goes to the first invalid control, and its error is spoken if focus was there already', async () => {
  const { heard, spoken } = await renderForm(
    '<a11y-field label="Fine"><input></a11y-field><a11y-field label="Name" required><input></a11y-field>',
    {},
    { summary: false },
  );
  await save();
  await expect.element(textbox('Name')).toHaveFocus();
  expect(await spoken()).toEqual([]);
  await press('Enter');
  await expect.poll(() => heard).toContain('Name: Fill in this field.');
});

test('a summary link opens the tab and the accordion item that hide its field', async () => {
  await renderForm(
    `
    <a11y-tabs active-tab="a">
      <div a11y-tab-list aria-label="Steps"><button a11y-tab="a">A</button><button a11y-tab="b">B</button></div>
      <div a11y-tab-panel="a">First</div>
      <div a11y-tab-panel="b"><a11y-accordion-item title="More"><a11y-field label="Name" required><input></a11y-field></a11y-accordion-item></div>
    </a11y-tabs>`,
    {},
    { register: [TabsConfiguration, AccordionConfiguration] },
  );
  await save();
  await page.getByRole('link').click();
  await expect.element(textbox('Name')).toHaveFocus();
  await expect.element(page.getByRole('tab', { name: 'B' })).toHaveAttribute('aria-selected', 'true');
  await expect.element(button('More')).toHaveAttribute('aria-expanded', 'true');
});

test('a native error waits until the user has edited and left, and does not take the button from under the pointer', async () => {
  const { state } = await renderPage(
    '<a11y-field label="Email"><input type="email" required value.bind="email"></a11y-field><button click.trigger="saves = saves + 1">Next</button>',
    { email: '' },
  );
  await press('Tab', 'Tab');
  await type('Email', 'a');
  await mouseDown(button('Next'));
  await settled();
  expect(textbox('Email').element()).not.toHaveAttribute('aria-invalid');
  await mouseUp();
  await expect.element(textbox('Email')).toHaveAttribute('aria-invalid', 'true');
  expect(state.saves).toBe(1);

  state.email = 'a@b';
  await expect.element(textbox('Email')).not.toHaveAttribute('aria-invalid');
});

test("errors from the server move focus as the client's do, each time, and never cost the user their text", async () => {
  const errors: { email?: string } = {};
  const saved = () => setTimeout(() => (errors.email = 'Taken'));
  const { state, spoken } = await renderForm(
    '<a11y-field label="Email" error.bind="errors.email"><input></a11y-field>',
    { errors, saved },
  );
  await type('Email', 'a{Enter}');
  await expect.element(summary()).toHaveFocus();
  expect(links()).toEqual(['Email: Taken']);

  await save();
  await expect.poll(() => state.saves).toBe(2);
  await expect.element(summary()).toHaveFocus();

  await type('Email', 'b');
  await expect.element(textbox('Email')).not.toHaveAttribute('aria-invalid');
  expect(errors.email).toBeUndefined();
  await press('Enter');
  await expect.element(summary()).toHaveFocus();
  expect(textbox('Email').element()).toHaveValue('ab');
  expect(await spoken()).toEqual([]);
});

test('a server error is spoken, and takes no focus, when the user has typed on', async () => {
  const { state, heard } = await renderForm(
    '<a11y-field label="Email" error.bind="error"><input></a11y-field><a11y-field label="Name"><input></a11y-field>',
    { error: '' },
  );
  await type('Name', '{Enter}');
  await expect.poll(() => state.saves).toBe(1);
  await userEvent.keyboard('a');
  state.error = 'Taken';
  await expect.poll(() => heard).toEqual(['Email: Taken']);
  expect(textbox('Name').element()).toHaveFocus();
});

test('an error that the app computes stays through edits, and holds up the submit', async () => {
  class Model {
    name = '';
    get error(): string {
      return this.name.length < 3 ? 'Too short' : '';
    }
  }
  const { state } = await renderForm(
    `
    <a11y-field label="Name" error.bind="model.error"><input value.bind="model.name"></a11y-field>
    <a11y-field label="Copy" error.bind="code.length < 2 && 'Too short'"><input value.bind="code"></a11y-field>`,
    { model: new Model(), code: '' },
  );
  await type('Copy', 'a');
  await type('Name', 'ab{Enter}');
  await expect.poll(links).toEqual(['Name: Too short', 'Copy: Too short']);
  await type('Copy', 'b');
  await type('Name', 'c{Enter}');
  await expect.poll(() => state.saves).toBe(1);
});

test('a pending button keeps focus, and neither a click nor Enter submits again', async () => {
  const { state } = await renderPage(
    `
    <form a11y-form a11y-submit.trigger="saves = saves + 1">
      <a11y-field label="Name"><input></a11y-field><button a11y-pending.bind="saves > 0">Save</button>
    </form>`,
    {},
    { register: [LoadingConfiguration] },
  );
  await press('Tab', 'Tab', 'Enter');
  await expect.element(button('Save')).toHaveAttribute('aria-disabled', 'true');
  expect(button('Save').element()).toHaveFocus();
  await click(button('Save'));
  await type('Name', '{Enter}');
  await settled();
  expect(state.saves).toBe(1);
});

test('method="dialog" closes its dialog only when valid and not vetoed, and formnovalidate skips the check', async () => {
  const { state } = await renderPage(
    `
    <a11y-modal-dialog open.bind="open" title="Rename">
      <form a11y-form method="dialog" a11y-submit.trigger="onSubmit($event)">
        <a11y-field label="Name" required><input></a11y-field><button>Save</button><button formnovalidate>Cancel</button>
      </form>
    </a11y-modal-dialog>`,
    {
      open: true,
      submitters: [] as string[],
      onSubmit(event: CustomEvent<{ submitter: HTMLElement }>) {
        if (this.submitters.push(event.detail.submitter.textContent) === 1) event.preventDefault();
      },
    },
    { register: [ModalDialogConfiguration] },
  );
  await save();
  await expect.element(textbox('Name')).toHaveAttribute('aria-invalid', 'true');
  await button('Cancel').click();
  await expect.poll(() => state.submitters).toEqual(['Cancel']);
  expect(state.open).toBe(true);
  await type('Name', 'a{Enter}');
  await expect.poll(() => state.open).toBe(false);
  expect(state.submitters).toEqual(['Cancel', 'Save']);
});

test('validate() and clearErrors() work from code', async () => {
  const { state } = await renderPage(
    '<form a11y-form a11y-form.ref="form"><a11y-error-summary></a11y-error-summary><a11y-field label="Name" required><input></a11y-field></form>',
    { form: undefined as Form | undefined },
  );
  expect(await state.form!.validate()).toBe(false);
  await expect.element(summary()).toHaveFocus();
  state.form!.clearErrors();
  await expect.element(textbox('Name')).not.toHaveAttribute('aria-invalid');
  await expect.element(textbox('Name')).toHaveFocus();
});

test('a combobox takes its label, rules and native required from its field', async () => {
  const ticket = { owner: null };
  const { state } = await renderForm(
    `
    <a11y-field label="Owner"><a11y-combobox options.bind="['Ada']" value.bind="ticket.owner & validate"></a11y-combobox></a11y-field>
    <a11y-field label="Size"><a11y-combobox options.bind="['Small']" select-only required></a11y-combobox></a11y-field>
    <a11y-field label="Team" required><a11y-combobox options.bind="['Red']" select-only placeholder="Choose"></a11y-combobox></a11y-field>`,
    { ticket },
    {
      register: [ComboboxConfiguration],
      rules: rules => rules.on(ticket).ensure('owner').required(),
    },
  );
  await save();
  await expect
    .poll(links)
    .toEqual(['Owner is required.', expect.stringMatching(/^Size: \w/), 'Team: Fill in this field.']);
  for (const name of ['Owner', 'Size', 'Team']) {
    const combobox = page.getByRole('combobox', { name });
    await page.getByRole('link').first().click();
    await expect.element(combobox).toHaveFocus();
    expect(combobox.element()).toHaveAttribute('aria-invalid', 'true');
    await press('ArrowDown');
    await page.getByRole('option').click();
    await expect.element(combobox).not.toHaveAttribute('aria-invalid');
  }
  await save();
  await expect.poll(() => state.saves).toBe(1);
});
