import { FormConfiguration } from '@aurelia-a11y/form';
import { click, eventually, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { type ControlFixture, mountControl, valueOf } from './fixture.ts';

const labelled = [
  { way: 'label', naming: 'label="Choice"', before: '' },
  { way: 'a label for input-id', naming: 'input-id="own"', before: '<label for="own">Choice</label>' },
  { way: 'a label for its id', naming: 'id="own"', before: '<label for="own">Choice</label>' },
];

export function labellingTests(fixture: ControlFixture): void {
  test.each(labelled)('$way names it, and a click there focuses it', async ({ naming, before }) => {
    const { form, part, hasFocus } = await mountControl(fixture, { naming, around: control => before + control });
    await expect.element(part).toHaveAccessibleName('Choice');
    await click(form.querySelector('label')!);
    await eventually(() => expect(hasFocus()).toBe(true));
  });

  test("the host's ARIA attributes name and describe it, as they change", async () => {
    const { state, part } = await mountControl(fixture, {
      naming: 'aria-label.bind="title" aria-labelledby.bind="titleId" aria-describedby="note"',
      around: control => `<p id="heading">Heading</p><p id="note">Note</p>${control}`,
      state: { title: 'Choice', titleId: null },
    });
    await expect.element(part).toHaveAccessibleName('Choice');
    await expect.element(part).toHaveAccessibleDescription(/Note/);
    Object.assign(state, { title: null, titleId: 'heading' });
    await expect.element(part).toHaveAccessibleName('Heading');
    expect(part).not.toHaveAttribute('aria-label');
  });

  test('having no name earns one warning', async () => {
    await mountControl(fixture, { naming: '' });
    expect(takeWarnings()).toEqual([expect.stringContaining('no accessible name')]);
  });

  test('a field names and describes it', async () => {
    const { part } = await mountControl(fixture, {
      naming: '',
      around: control => `<a11y-field label="Choice" hint="Hint">${control}</a11y-field>`,
      register: [FormConfiguration],
    });
    await expect.element(part).toHaveAccessibleName('Choice');
    await expect.element(part).toHaveAccessibleDescription(/Hint/);
  });

  const { empty } = fixture;
  if (!empty) return;
  test('left empty though required, it is in the error summary, whose link focuses it', async () => {
    const { hasFocus } = await mountControl(fixture, {
      naming: '',
      form: 'a11y-form',
      around: control =>
        `<a11y-error-summary></a11y-error-summary><a11y-field label="Choice">${control}</a11y-field><button>Send</button>`,
      register: [FormConfiguration],
      state: { value: valueOf(empty), required: true },
    });
    await page.getByRole('button', { name: 'Send' }).click();
    await page.getByRole('link', { name: /Choice/ }).click();
    await eventually(() => expect(hasFocus()).toBe(true));
  });
}
