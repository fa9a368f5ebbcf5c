import { CustomElement } from '@aurelia/runtime-html';
import { eventually, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, links, renderForm, renderPage, save, summary, textbox, type } from './support.ts';

/** The plugin keeps its rules on the object, under a symbol. */
const valuesOf = (model: object) => Object.fromEntries(Object.entries(model));
const invalid = (host: Element) =>
  [...host.querySelectorAll('[aria-invalid=true]')].map(control => control.getAttribute('name'));

test('every kind of control fails, is repaired and submits, with model.bind and matcher.bind', async () => {
  const options = [{ id: 1 }, { id: 2 }];
  const model = { text: '', area: '', radio: null, boxes: [], one: null, many: [], agreed: false };
  const { state, host } = await renderForm(
    `
    <a11y-field label="Text"><input name="text" value.bind="model.text & validate"></a11y-field>
    <a11y-field label="Area"><textarea name="area" value.bind="model.area & validate"></textarea></a11y-field>
    <a11y-fieldset legend="Radio">
      <label repeat.for="o of options"><input type="radio" name="radio" model.bind="o" matcher.bind="same" checked.bind="model.radio & validate"> R\${o.id}</label>
    </a11y-fieldset>
    <a11y-fieldset legend="Boxes">
      <label repeat.for="o of options"><input type="checkbox" name="boxes" model.bind="o" matcher.bind="same" checked.bind="model.boxes & validate"> B\${o.id}</label>
    </a11y-fieldset>
    <a11y-field label="One">
      <select name="one" matcher.bind="same" value.bind="model.one & validate"><option model.bind="null">None</option><option repeat.for="o of options" model.bind="o">S\${o.id}</option></select>
    </a11y-field>
    <a11y-field label="Many">
      <select name="many" multiple matcher.bind="same" value.bind="model.many & validate"><option repeat.for="o of options" model.bind="o">M\${o.id}</option></select>
    </a11y-field>
    <a11y-field label="Agreed"><input type="checkbox" name="agreed" checked.bind="model.agreed & validate"></a11y-field>`,
    { model, options, same: (a?: { id: number }, b?: { id: number }) => a?.id === b?.id },
    {
      rules: rules =>
        rules
          .on(model)
          .ensure('text')
          .required()
          .ensure('area')
          .required()
          .ensure('radio')
          .required()
          .ensure('boxes')
          .minItems(1)
          .ensure('one')
          .required()
          .ensure('many')
          .minItems(1)
          .ensure('agreed')
          .equals(true),
    },
  );
  expect(textbox('Text').element()).toHaveAttribute('aria-required', 'true');
  await save();
  await expect.element(summary()).toHaveFocus();
  expect(invalid(host)).toEqual(['text', 'area', 'radio', 'radio', 'boxes', 'boxes', 'one', 'many', 'agreed']);

  for (const [index, key] of ['a', 'a', 'Space', 'Space', 'ArrowDown', 'ArrowDown', 'Space'].entries()) {
    (page.getByRole('link').first().element() as HTMLElement).focus();
    await press('Enter', key);
    await expect.poll(links).toHaveLength(6 - index);
  }
  await save();
  await expect.poll(() => state.saves).toBe(1);
  expect(valuesOf(model)).toEqual({
    text: 'a',
    area: 'a',
    radio: options[0],
    boxes: [options[0]],
    one: options[0],
    many: [options[0]],
    agreed: true,
  });
});

test('each trigger shows its error when the plugin says so, and every error clears as it is fixed', async () => {
  const triggers = ['manual', 'blur', 'focusout', 'change', 'changeOrBlur', 'changeOrFocusout'];
  const model = Object.fromEntries(triggers.map(trigger => [trigger, '']));
  const { host } = await renderForm(
    triggers
      .map(
        name =>
          `<a11y-field label="${name}"><input name="${name}" value.bind="model.${name} & validate:'${name}'"></a11y-field>`,
      )
      .join(''),
    { model },
    { rules: rules => triggers.forEach(name => rules.on(model).ensure(name).minLength(2)) },
  );
  await press('Tab', 'a', 'Tab', 'a', 'Tab', 'a', 'Tab', 'a');
  await expect.poll(() => invalid(host)).toEqual(['blur', 'focusout', 'change']);
  await press('Tab', 'a', 'Tab', 'a', 'Tab');
  await expect.poll(() => invalid(host)).toEqual(triggers.slice(1));
  await press('Enter');
  await expect.poll(() => invalid(host)).toEqual(triggers);
  for (const [index, name] of triggers.entries()) {
    await type(name, 'b');
    await expect.poll(() => invalid(host)).toEqual(triggers.slice(index + 1));
  }
});

test('an error is spoken once, and not on every keystroke', async () => {
  const model = { code: '' };
  const { spoken } = await renderForm(
    '<a11y-field label="Code"><input value.bind="model.code & validate:\'change\'"></a11y-field>',
    { model },
    {
      rules: rules => rules.on(model).ensure('code').minLength(9).withMessage('${$value} is short'),
    },
  );
  await type('Code', 'a');
  expect(await spoken()).toEqual(['Code: a is short']);
  await userEvent.keyboard('bc');
  await expect.element(textbox('Code')).toHaveAccessibleDescription('abc is short');
  expect(await spoken()).toHaveLength(1);
  await press('Tab');
  expect(await spoken()).toEqual(['Code: a is short', 'Code: abc is short']);
});

test('leaving an input that a custom element wraps validates it, with the field outside or inside', async () => {
  const define = (name: string, template: string, shadow?: boolean) =>
    CustomElement.define(
      { name, template, bindables: { value: { mode: 'twoWay' } }, shadowOptions: shadow ? { mode: 'open' } : null },
      class {},
    );
  const model = { light: '', shadow: '', inner: '' };
  await renderForm(
    `
    <a11y-field label="Light"><light-input value.bind="model.light & validate:'blur'"></light-input></a11y-field>
    <a11y-field label="Shadow"><shadow-input value.bind="model.shadow & validate:'blur'"></shadow-input></a11y-field>
    <whole-field value.bind="model.inner & validate"></whole-field>`,
    { model },
    {
      register: [
        define('light-input', '<input value.bind="value">'),
        define('shadow-input', '<input value.bind="value">', true),
        define('whole-field', '<a11y-field label="Inner"><input value.bind="value"></a11y-field>'),
      ],
      rules: rules => rules.on(model).ensure('light').required().ensure('shadow').required().ensure('inner').required(),
    },
  );
  await press('Tab', 'Tab', 'Tab', 'Tab');
  for (const name of ['Light', 'Shadow', 'Inner']) {
    await expect.element(textbox(name)).toHaveAccessibleDescription(`${name} is required.`);
    await type(name, 'a');
    await expect.element(textbox(name)).not.toHaveAttribute('aria-invalid');
  }
});

test('a submit waits for an async rule, fires once, and judges the latest value', async () => {
  const model = { name: 'a' };
  const waiting: (() => void)[] = [];
  const answer = () => eventually(() => waiting.shift()!());
  const { state } = await renderForm(
    '<a11y-field label="Name"><input value.bind="model.name & validate:\'manual\'"></a11y-field>',
    { model },
    {
      rules: rules =>
        rules
          .on(model)
          .ensure('name')
          .satisfies(name => new Promise(done => waiting.push(() => done(name !== 'ab'))))
          .withMessage('Taken'),
    },
  );
  await type('Name', '{Enter}{Enter}b');
  await answer();
  await answer();
  await expect.poll(links).toEqual(['Name: Taken']);
  expect(state.saves).toBe(0);

  await type('Name', 'cd');
  expect(waiting, 'one check at a time').toHaveLength(1);
  await answer();
  await expect.element(textbox('Name')).not.toHaveAttribute('aria-invalid');
  await answer();
  await press('Enter', 'Enter');
  await answer();
  await expect.poll(() => state.saves).toBe(1);
  expect(waiting).toEqual([]);
});

test('a cross-field error clears when the other field is fixed', async () => {
  const model = { password: '', again: 'a', from: '2', to: '1', note: '' };
  const { host } = await renderForm(
    Object.keys(model)
      .map(
        name =>
          `<a11y-field label="${name}"><input name="${name}" value.bind="model.${name} & validate:'manual'"></a11y-field>`,
      )
      .join(''),
    { model },
    {
      rules: rules =>
        rules
          .on(model)
          .ensure('again')
          .satisfies((again, all) => again === all!.password)
          .ensure('note')
          .maxLength(9)
          .ensureGroup(
            ['from', 'to'],
            (from, to) => Number(from) <= Number(to) || { property: 'from', message: 'Too late' },
          ),
    },
  );
  await save();
  await expect.poll(() => invalid(host)).toEqual(['again', 'from']);
  await type('password', 'a');
  await expect.poll(() => invalid(host)).toEqual(['from']);
  await type('to', '0');
  await expect.poll(() => invalid(host)).toEqual([]);
});

test('fields that come and go in if and repeat are judged only while they are there', async () => {
  class Row {
    name: string;
    constructor(name: string) {
      this.name = name;
    }
  }
  const model = { extra: '', locked: '' };
  const { state } = await renderForm(
    `
    <a11y-field repeat.for="row of rows" label="Row \${$index}"><input value.bind="row.name & validate"></a11y-field>
    <a11y-field label="Locked"><input disabled value.bind="model.locked & validate"></a11y-field>
    <a11y-field if.bind="shown" label="Extra"><input value.bind="model.extra & validate"></a11y-field>`,
    { model, shown: true, rows: [new Row('a'), new Row(''), new Row('')] },
    {
      rules(rules) {
        rules.on(Row).ensure('name').required();
        rules.on(model).ensure('extra').required().ensure('locked').required();
      },
    },
  );
  await save();
  await expect.poll(links).toEqual(['Row 1: Name is required.', 'Row 2: Name is required.', 'Extra is required.']);
  state.rows.splice(0, 2);
  state.shown = false;
  await expect.poll(links).toEqual(['Row 0: Name is required.']);
  await type('Row 0', 'b{Enter}');
  await expect.poll(() => state.saves).toBe(1);

  state.shown = true;
  await expect.element(textbox('Extra')).not.toHaveAttribute('aria-invalid');
  await press('Tab', 'Tab');
  await expect.element(textbox('Extra')).toHaveAccessibleDescription('Extra is required.');
});

test('addError after a submit moves focus, lists an error with no field, and holds up no second submit', async () => {
  const model = { email: 'a' };
  const { state, controller } = await renderForm(
    '<a11y-field label="Email"><input value.bind="model.email & validate"></a11y-field>',
    { model },
    {
      rules: rules => rules.on(model).ensure('email').required(),
    },
  );
  await save();
  await expect.poll(() => state.saves).toBe(1);
  controller.addError('Taken', model, 'email');
  controller.addError('The server is busy', model);
  await expect.element(summary()).toHaveFocus();
  expect(
    page
      .getByRole('listitem')
      .elements()
      .map(item => item.textContent),
  ).toEqual(['The server is busy', 'Email: Taken']);
  await type('Email', 'b');
  await expect.poll(links).toEqual([]);
  await press('Enter');
  await expect.poll(() => state.saves).toBe(2);
  await expect.element(summary()).not.toBeInTheDocument();
});

test('two forms that share a controller and an object each validate their own fields, and a late field shows its error', async () => {
  const model = { one: '', two: '' };
  const { host, state, controller } = await renderPage(
    `
    <form a11y-form><a11y-field label="One"><input name="one" value.bind="model.one & validate"></a11y-field><button>Save</button></form>
    <form a11y-form><a11y-field label="Two"><input name="two" value.bind="model.two & validate"></a11y-field></form>
    <a11y-field if.bind="late" label="Late"><input name="late" value.bind="model.two & validate"></a11y-field>`,
    { model, late: false },
    {
      rules: rules => rules.on(model).ensure('one').required().ensure('two').required(),
    },
  );
  await save();
  await expect.element(textbox('One')).toHaveFocus();
  expect(invalid(host)).toEqual(['one']);
  await controller.validate();
  state.late = true;
  await expect.poll(() => invalid(host)).toEqual(['one', 'two', 'late']);
});

test('reset removes every error and the summary, and the model follows the controls', async () => {
  const model = { name: '', plan: null, tags: [] };
  const { host, state } = await renderForm(
    `
    <a11y-field label="Name"><input name="name" value.bind="model.name & validate:'change'"></a11y-field>
    <a11y-field label="Native" error.bind="error"><input required></a11y-field>
    <a11y-fieldset legend="Plan">
      <label><input type="radio" name="plan" value="free" checked.bind="model.plan"> Free</label>
      <label><input type="checkbox" value="new" checked.bind="model.tags"> New</label>
    </a11y-fieldset>
    <button type="reset">Reset</button>`,
    { model, error: 'Wrong' },
    { rules: rules => rules.on(model).ensure('name').required().minLength(2) },
  );
  await press('Tab', 'a', 'Tab', 'Tab', 'Space', 'Tab', 'Space');
  await save();
  await expect.poll(links).toHaveLength(2);
  await button('Reset').click();
  await expect.poll(() => valuesOf(model)).toEqual({ name: '', plan: null, tags: [] });
  await settled();
  expect(invalid(host)).toEqual([]);
  expect(summary().query()).toBeNull();
  expect(state.error).toBeUndefined();
});

test('errors go when the app resets the controller or swaps the model, and when a debounced value is fixed', async () => {
  class User {
    name = 'a';
  }
  const { host, state, controller } = await renderForm(
    '<a11y-field label="Name"><input name="name" value.bind="user.name & validate:\'manual\' & debounce:1"></a11y-field>',
    { user: new User() },
    { rules: rules => rules.on(User).ensure('name').required().minLength(2) },
  );
  const repairs = [
    () => Object.assign(state.user, { name: '' }) && controller.reset(),
    () => (state.user = new User()),
    () => type('Name', 'b'),
  ];
  for (const repair of repairs) {
    await save();
    await expect.poll(() => invalid(host)).toEqual(['name']);
    await repair();
    await settled();
    await expect.poll(() => invalid(host)).toEqual([]);
  }
});

test('among 500 fields, a submit runs each rule once, and a repair touches one field and no other row of the summary', async () => {
  let runs = 0;
  const rows = Array.from({ length: 500 }, () => ({ name: '' }));
  const { host } = await renderForm(
    '<a11y-field repeat.for="row of rows" label="Row ${$index}"><input value.bind="row.name & validate"></a11y-field>',
    { rows },
    {
      rules: rules =>
        rows.forEach(row =>
          rules
            .on(row)
            .ensure('name')
            .satisfies(name => ++runs > 0 && !!name),
        ),
    },
  );
  host.querySelector('form')!.requestSubmit();
  await expect.poll(() => host.querySelectorAll('a').length).toBe(500);
  expect(runs).toBe(500);

  const touched = new Set<Element | null>();
  const observer = new MutationObserver(records =>
    records.forEach(({ target }) => touched.add((target as Element).closest('a11y-field, li'))),
  );
  for (const field of host.querySelectorAll('a11y-field, li'))
    observer.observe(field, { subtree: true, attributes: true, childList: true });
  host.querySelector('input')!.focus();
  await press('a');
  await expect.poll(() => host.querySelectorAll('a').length).toBe(499);
  observer.disconnect();
  expect([...touched].filter(element => element?.isConnected)).toEqual([host.querySelector('a11y-field')]);
  expect(runs).toBe(501);
});
