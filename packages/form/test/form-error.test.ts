import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, renderPage, save, summary, textbox, type } from './support.ts';

const lines = () =>
  page
    .getByRole('listitem')
    .elements()
    .map(item => item.textContent);

function renderSignIn(error: string, state = {}, summaryMarkup = '<a11y-error-summary></a11y-error-summary>') {
  return renderPage(
    `<form a11y-form="error.bind: ${error}" a11y-submit.trigger="saves = saves + 1">
      ${summaryMarkup}
      <a11y-field label="Name" error.bind="nameError"><input value.bind="name"></a11y-field>
      <button>Save</button><button type="reset">Reset</button>
    </form>`,
    { error: undefined as unknown, nameError: '', name: '', ...state },
  );
}

test("the server's error heads the summary and takes focus, each time, and holds up no second try", async () => {
  const { state, spoken } = await renderSignIn('error');
  for (const saves of [1, 2]) {
    await save();
    await expect.poll(() => state.saves).toBe(saves);
    expect([state.error, summary().query()]).toEqual([undefined, null]);
    Object.assign(state, { error: '<b>Busy</b>', nameError: 'Unknown' });
    await expect.element(summary()).toHaveFocus();
    await expect.poll(lines).toEqual(['<b>Busy</b>', 'Name: Unknown']);
    await type('Name', 'a');
    await expect.poll(lines).toEqual(['<b>Busy</b>']);
  }
  await button('Reset').click();
  await expect.element(summary()).not.toBeInTheDocument();
  expect(await spoken()).toEqual([]);
});

test('an error that answers no submit is shown and spoken, takes no focus, and goes when the app clears it', async () => {
  const { state, spoken } = await renderSignIn('error', { error: 'Signed out' });
  await expect.poll(lines).toEqual(['Signed out']);
  await type('Name', 'a');
  state.error = ['Offline', 'Not saved'];
  await expect.poll(lines).toEqual(['Offline', 'Not saved']);
  expect(await spoken()).toEqual(['Offline Not saved']);
  expect(textbox('Name').element()).toHaveFocus();
  state.error = null;
  await expect.element(summary()).not.toBeInTheDocument();
});

test('an error that the app computes holds up the submit', async () => {
  const { state } = await renderSignIn("!name && 'Fill in something'");
  await save();
  await expect.element(summary()).toHaveFocus();
  expect(state.saves).toBe(0);
  await type('Name', 'a{Enter}');
  await expect.poll(() => state.saves).toBe(1);
});

test('with no summary, the error is spoken', async () => {
  const { state, heard } = await renderSignIn('error', {}, '');
  await save();
  await expect.poll(() => state.saves).toBe(1);
  state.error = 'Busy';
  await expect.poll(() => heard).toEqual(['Busy']);
});
