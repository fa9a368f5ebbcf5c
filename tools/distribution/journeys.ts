import type { Locator, Page } from 'playwright';
import { expect } from 'vitest';

/** Presses a key, and expects focus to end on the element. */
export async function press(key: string, focused: Locator): Promise<void> {
  await focused.page().keyboard.press(key);
  await expect
    .poll(() => focused.and(focused.page().locator(':focus')).count(), { message: `${key} should focus ${focused}` })
    .toBe(1);
}

async function expectAnnounced(page: Page, text: string): Promise<void> {
  await page.locator('[aria-live]', { hasText: text }).waitFor({ state: 'attached' });
}

/** Opens the dialog from the next Tab stop, and closes it. */
export async function operateDialog(page: Page): Promise<void> {
  const opener = page.getByRole('button', { name: 'Edit address' });
  const dialog = page.getByRole('dialog', { name: 'Address' });
  await press('Tab', opener);
  await press('Enter', dialog.getByRole('textbox', { name: 'Street' }));
  await press('Escape', opener);
  await dialog.waitFor({ state: 'hidden' });
}

/** Goes down the shared page: focus, tabs, accordion, modal-dialog and live-region. */
export async function operateFive(page: Page): Promise<void> {
  await press('Tab', page.getByRole('link', { name: 'Skip to' }));
  await press('Enter', page.getByRole('main'));
  await press('Tab', page.getByRole('button', { name: 'Bold' }));
  await press('End', page.getByRole('button', { name: 'Italic' }));

  await press('Tab', page.getByRole('tab', { name: 'Profile', selected: true }));
  await press('ArrowRight', page.getByRole('tab', { name: 'Billing', selected: true }));
  await press('Tab', page.getByRole('tabpanel', { name: 'Billing' }));

  await press('Tab', page.getByRole('button', { name: 'Shipping', expanded: false }));
  await press('Enter', page.getByRole('button', { name: 'Shipping', expanded: true }));
  await page.getByText('Sent within two days.').waitFor();

  await operateDialog(page);

  const save = page.getByRole('button', { name: 'Save' });
  await press('Tab', save);
  await press('Enter', save);
  await expectAnnounced(page, 'Saved billing');
}

/** Follows the link after the shared page, and submits the empty form that it leads to. */
export async function operateRouterAndForm(page: Page): Promise<void> {
  await press('Tab', page.getByRole('link', { name: 'Contact' }));
  await press('Enter', page.getByRole('heading', { name: 'Contact' }));
  await expectAnnounced(page, 'Navigated to Contact');

  const email = page.getByRole('textbox', { name: 'Email' });
  await press('Tab', email);
  await press('Tab', page.getByRole('button', { name: 'Send' }));
  await press('Enter', email.and(page.locator('[aria-invalid=true]')));
}

/** The theme's tokens and a component's own rules have both reached the page. */
export async function expectStyled(page: Page): Promise<void> {
  const style = await page.getByRole('tablist').evaluate(list => {
    const computed = getComputedStyle(list);
    return { display: computed.display, space: parseFloat(computed.getPropertyValue('--a11y-space-4')) };
  });
  expect(style).toEqual({ display: 'flex', space: 1 });
}
