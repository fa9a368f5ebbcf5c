import { settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { advance, start } from './support.ts';

const bar = (name: string) => page.getByRole('progressbar', { name, exact: true }).element() as HTMLProgressElement;
const template = '<a11y-progress if.bind="shown" label="Upload" value.bind="value" max.bind="max"></a11y-progress>';

async function startUpload(value?: number) {
  const app = await start(template, { value, max: 100, shown: true });
  async function set(changes: object) {
    Object.assign(app.state, changes);
    await settled();
    await advance(500);
  }
  return { ...app, set };
}

test('the native bar is indeterminate without a value or a total, and never leaves its range', async () => {
  const { set, host } = await startUpload();
  const cases = [
    [{}, -1, ''],
    [{ value: '29' }, 0.29, '29%'],
    [{ value: 300 }, 1, '100%'],
    [{ value: -5 }, 0, '0%'],
    [{ value: null }, -1, ''],
    [{ value: 5, max: 0 }, -1, ''],
  ] as const;
  for (const [changes, position, text] of cases) {
    await set(changes);
    expect([bar('Upload').position, host.querySelector('.a11y-progress-value')!.textContent]).toEqual([position, text]);
  }
});

test('only milestones are announced, and again after a restart', async () => {
  const { set, heard } = await startUpload(30);
  for (const value of [40, 49, 50, 51, 99.9, 100, 0, 10, 26]) await set({ value });
  expect(heard).toEqual(['Upload: 50%', 'Upload: 99%', 'Upload: complete', 'Upload: 26%']);
});

test('a value and a total that change together are no milestone on the way', async () => {
  const { set, heard } = await startUpload(0);
  await set({ value: 200, max: 2000 });
  expect(heard).toEqual([]);
});

test('completion is announced when the same change removes the bar', async () => {
  const { set, heard } = await startUpload(80);
  await set({ value: 100, shown: false });
  expect(heard).toEqual(['Upload: complete']);
});

test("the author's ARIA attributes name the bar, and a bar with no name warns", async () => {
  const { state, heard } = await start(
    `
    <p id="export">Export</p>
    <a11y-progress aria-labelledby="export" value.bind="value"></a11y-progress>
    <a11y-progress aria-label="Import" value.bind="value"></a11y-progress>
    <a11y-progress></a11y-progress>`,
    { value: 0 },
  );
  expect(takeWarnings()).toEqual([expect.stringContaining('label')]);
  state.value = 50;
  await settled();
  await advance(1000);
  expect([bar('Export').value, bar('Import').value, heard]).toEqual([50, 50, ['Export: 50%', 'Import: 50%']]);
});
