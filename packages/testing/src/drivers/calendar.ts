import { allByRole, findByRole, hasState, type Name, nameOf } from '../find.ts';
import { click } from '../input.ts';
import { settle } from '../wait.ts';

export interface CalendarDriver {
  /** The group around its buttons and grids. */
  readonly element: HTMLElement;
  /** The titles of the months that are shown. */
  readonly months: string[];
  /** The selected days among those shown, as ISO text. */
  readonly selected: string[];
  /** Shows the month of a day such as `2025-03-12`, and gives the day's cell. */
  show(day: string): Promise<HTMLElement>;
  /** Clicks a day, in whichever month it is. A range takes two. */
  pick(day: string): Promise<void>;
}

/** Finds a calendar by its label. */
export async function findCalendar(name?: Name, root?: ParentNode): Promise<CalendarDriver> {
  const element = await findByRole('group', name, root);
  const cells = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>('[data-date]')];
  const cellOf = (day: string): HTMLElement | undefined => cells().find(cell => cell.dataset.date === day);

  async function show(day: string): Promise<HTMLElement> {
    if (!cellOf(day)) {
      const [monthSelect, yearSelect] = element.querySelectorAll('select');
      const [year, month] = day.split('-').map(Number);
      await chooseNearest(yearSelect!, year!);
      await chooseNearest(monthSelect!, month!);
    }
    const cell = cellOf(day);
    if (!cell) throw new Error(`The calendar cannot show "${day}". Give an ISO date within its limits.`);
    return cell;
  }

  return {
    element,
    get months() {
      return allByRole('grid', element).map(nameOf);
    },
    get selected() {
      return cells()
        .filter(cell => hasState(cell, 'selected'))
        .map(cell => cell.dataset.date!);
    },
    show,
    async pick(day) {
      await click(await show(day));
    },
  };
}

/** Choosing the furthest year brings further ones, so this goes on until it comes no nearer. */
async function chooseNearest(select: HTMLSelectElement, wanted: number): Promise<void> {
  const distanceOf = (value: string): number => Math.abs(Number(value) - wanted);
  for (;;) {
    const values = [...select.options].filter(option => !option.disabled).map(option => option.value);
    const nearest = values.sort((one, other) => distanceOf(one) - distanceOf(other))[0]!;
    const isNearer = distanceOf(nearest) < distanceOf(select.value);
    if (!isNearer) return;
    select.value = nearest;
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await settle();
  }
}
