import type { Locator, Page } from 'playwright';
import { createScaffold, runTool } from './app.ts';

/** Builds the app that shows every kind of component, and gives its folder. */
export async function buildGallery(): Promise<string> {
  const app = createScaffold('server', 'gallery');
  await runTool(app, 'vite', 'build');
  return app;
}

/** The query that has the gallery load these files of its `sheets` folder, in this order. */
export function withSheets(...sheets: string[]): string {
  return `?${new URLSearchParams([...sheets, 'layout'].map(name => ['sheet', name]))}`;
}

export interface Layer {
  name: string;
  place: 'centre' | 'end' | 'bottom end' | 'beside its opener';
  opener: Locator;
  /** The key that opens it. A tooltip needs none. */
  key?: string;
  surface: Locator;
}

/** All that the gallery can open. The toasts come last, since they stay. */
export function layersOf(page: Page): Layer[] {
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const dialog = (name: string): Locator => page.getByRole('dialog', { name });
  const beside = 'beside its opener';
  const layers: [string, Layer['place'], Locator, string | undefined, Locator][] = [
    ['dialog', 'centre', button('Edit address'), 'Enter', dialog('Address')],
    ['drawer', 'end', button('History'), 'Enter', dialog('History')],
    ['prompt', 'centre', button('Delete'), 'Enter', page.getByRole('alertdialog')],
    ['help', 'centre', button('Delete'), 'ControlOrMeta+/', dialog('shortcuts')],
    ['tooltip', beside, button('Snooze'), undefined, page.getByRole('tooltip')],
    ['popover', beside, button('Filters'), 'Enter', dialog('Filter orders')],
    ['menu', beside, button('Actions'), 'Enter', page.getByRole('menu', { name: 'Actions' })],
    ['list', beside, page.getByRole('combobox', { name: 'City' }), 'ArrowDown', page.getByRole('listbox')],
    ['toasts', 'bottom end', button('Archive'), 'Enter', page.locator('.a11y-toasts')],
  ];
  return layers.map(([name, place, opener, key, surface]) => ({ name, place, opener, key, surface }));
}

/** Shows the form's errors, then opens each layer by keyboard, and gives it to `inspect` while it is open. */
export async function tour(page: Page, inspect: (layer: Layer) => Promise<void>): Promise<void> {
  await page.getByRole('button', { name: 'Send' }).press('Enter');
  await page.locator('[aria-invalid=true]').waitFor();

  for (const layer of layersOf(page)) {
    await layer.surface.waitFor({ state: 'hidden' });
    await layer.opener.focus();
    if (layer.key) await page.keyboard.press(layer.key);
    await layer.surface.waitFor();
    await inspect(layer);
    await page.keyboard.press('Escape');
    if (layer.name !== 'toasts') await layer.surface.waitFor({ state: 'hidden' });
  }
}
