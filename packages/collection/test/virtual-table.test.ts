import { VirtualWindow } from '@aurelia-a11y/collection/internal';
import { eventually, render } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';

/** A real table of 100,000 rows of three heights, under a sticky header. */
async function startTable() {
  const { host, state } = await render(
    `<div style="height: 400px"><table style="border-collapse: collapse">
      <thead style="position: sticky; top: 0"><tr><th style="height: 50px">Name</th></tr></thead>
      <tbody><tr repeat.for="id of shown" data-id.bind="id">
        <td css="border-bottom: 1px solid; height: \${24 + (id % 3) * 11}px"><button>\${id}</button></td>
      </tr></tbody>
    </table></div>`,
    { shown: [] as number[] },
  );
  const [scroller, header] = [host.querySelector('div')!, host.querySelector('thead')!];
  const rows = () => [...host.querySelectorAll<HTMLElement>('[data-id]')];
  const data = { ids: Array.from({ length: 100_000 }, (_, index) => index), focused: -1 };
  const virtual = new VirtualWindow({
    render: indexes => (state.shown = indexes.map(index => data.ids[index])),
    elements: rows,
    kept: () => [data.focused],
    header: () => header,
  });
  virtual.attach(scroller, host.querySelector('tbody')!);
  onTestFinished(() => virtual.detach());
  await virtual.restart(data.ids.length);

  const boxOf = (id: number) => host.querySelector(`[data-id="${id}"]`)!.getBoundingClientRect();
  const view = () => ({ top: header.getBoundingClientRect().bottom, bottom: scroller.getBoundingClientRect().bottom });
  const expectFilled = () =>
    eventually(() => {
      const ids = rows().map(row => Number(row.dataset.id));
      const seen = ids.filter(id => boxOf(id).bottom > view().top && boxOf(id).top < view().bottom);
      expect(ids.length).toBeLessThan(30);
      expect(ids).toEqual(ids.toSorted((a, b) => a - b));
      expect(boxOf(seen[0]).top).toBeLessThanOrEqual(view().top + 1.5);
      expect(boxOf(seen.at(-1)!).bottom).toBeGreaterThanOrEqual(view().bottom - 1.5);
      expect(seen.at(-1)! - seen[0]).toBe(seen.length - 1);
      return seen;
    });
  return { host, scroller, data, virtual, boxOf, view, expectFilled };
}

test('a revealed row is wholly in view, and never under the header', async () => {
  const { virtual, boxOf, view, expectFilled } = await startTable();
  for (const id of [99_999, ...Array.from({ length: 20 }, (_, step) => 99_998 - step), 50_000, 50_030, 0]) {
    await virtual.reveal(id);
    expect(boxOf(id).top, `the top of ${id}`).toBeGreaterThanOrEqual(view().top - 1);
    expect(boxOf(id).bottom, `the bottom of ${id}`).toBeLessThanOrEqual(view().bottom + 1);
    await expectFilled();
  }
  expect(window.scrollY).toBe(0);
});

test('the focused row keeps its focus however far the list is scrolled, and the end is reached', async () => {
  const { host, scroller, data, expectFilled } = await startTable();
  const button = host.querySelectorAll('button')[2];
  // WebKit would scroll to it later, in the middle of the test.
  button.focus({ preventScroll: true });
  data.focused = 2;
  scroller.scrollTop = scroller.scrollHeight / 2;
  expect((await expectFilled())[0]).toBeGreaterThan(49_000);
  scroller.scrollTop = scroller.scrollHeight;
  await eventually(async () => expect((await expectFilled()).at(-1)).toBe(99_999));
  expect(button).toHaveFocus();
});

test('rows that go above the view, or in it, do not move the rest', async () => {
  const { scroller, data, virtual, boxOf, expectFilled } = await startTable();
  scroller.scrollTop = 30_000;
  const [first] = await expectFilled();
  const { top } = boxOf(first + 2);
  const old = data.ids;
  data.ids = old.slice(0, 10).concat(old.slice(500, first - 4), old.slice(first + 1));
  await virtual.setCount(data.ids.length, index => data.ids.indexOf(old[index]));
  expect(Math.abs(boxOf(first + 2).top - top)).toBeLessThan(1.5);
});
