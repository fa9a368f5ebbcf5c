import type { Locator, Page } from 'playwright';
import { createScaffold, runTool } from './app.ts';

/** Builds the app that shows every kind of component, and gives its folder. */
export async function buildGallery(): Promise<string> {
  const app = createScaffold('server', 'gallery');
  await runTool(app, 'vite', 'build');
  return app;
}

/** The first page has the core packages and the layers, and the second has the other widgets. */
export const galleryPages = ['first', 'widgets'] as const;

/** The query that has the gallery load these files of its `sheets` folder, in this order. */
export function withSheets(...sheets: string[]): string {
  return `?${new URLSearchParams([...sheets, 'layout'].map(name => ['sheet', name]))}`;
}

export interface Layer {
  name: string;
  place: 'centre' | 'top' | 'end' | 'bottom end' | 'beside its opener';
  opener: Locator;
  /** The key that opens it. A tooltip needs none. */
  key?: string;
  surface: Locator;
}

type LayerRow = [name: string, place: Layer['place'], opener: Locator, key: string | undefined, surface: Locator];

const beside = 'beside its opener';

/** The toasts come last, since they stay. */
function layersOfFirstPage(page: Page): LayerRow[] {
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const dialog = (name: string): Locator => page.getByRole('dialog', { name });
  return [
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
}

function layersOfWidgetsPage(page: Page): LayerRow[] {
  const button = (name: string): Locator => page.getByRole('button', { name });
  const menu = (name: string): Locator => page.getByRole('menu', { name });
  const panel = page.locator('a11y-nav-panel [popover]');
  return [
    ['panel', beside, button('Products'), 'Enter', panel],
    ['menubar', beside, page.getByRole('menuitem', { name: 'File' }), 'Enter', menu('File')],
    ['context-menu', beside, button('Customer'), 'Shift+F10', menu('Order')],
    ['calendar', beside, button('Choose date'), 'Enter', page.getByRole('dialog')],
    ['palette', 'top', button('Commands'), 'Enter', page.getByRole('dialog')],
  ];
}

async function showErrors(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Send' }).press('Enter');
  await page.locator('[aria-invalid=true]').waitFor();
}

/** Shows the form's errors, then opens each layer by keyboard, and gives it to `inspect` while it is open. */
export async function tour(page: Page, inspect: (layer: Layer) => Promise<void>): Promise<void> {
  const isWidgetsPage = new URL(page.url()).searchParams.has('widgets');
  if (!isWidgetsPage) await showErrors(page);
  const rows = isWidgetsPage ? layersOfWidgetsPage(page) : layersOfFirstPage(page);
  const layers = rows.map(([name, place, opener, key, surface]) => ({ name, place, opener, key, surface }));

  for (const layer of layers) {
    await layer.surface.waitFor({ state: 'hidden' });
    await layer.opener.focus();
    if (layer.key) await page.keyboard.press(layer.key);
    await layer.surface.waitFor();
    await inspect(layer);
    await page.keyboard.press('Escape');
    if (layer.name !== 'toasts') await layer.surface.waitFor({ state: 'hidden' });
  }
}
