import { muteInput } from '@aurelia-a11y/control/internal';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { addToDay, dayOf } from '../days.ts';
import { add } from './day-grids.ts';
import type { MonthView } from './month-view.ts';
import { monthNumberOf, monthOf, yearOf } from './months.ts';
import type { DayNames } from './names.ts';

/** How many years are offered on each side of the shown one. Choosing the furthest offers as many again. */
const yearsAround = 120;

/** The selects for a far month and year. They are native, so typing `1988` or `sep` goes there. */
export class MonthPicker {
  /** From the template. */
  monthSelect!: HTMLSelectElement;
  yearSelect!: HTMLSelectElement;

  private readonly view: MonthView;
  /** The year around which the others are offered. */
  private middleYear = Infinity;
  /** All that each select's options were made from. */
  private readonly filledFrom = new Map<HTMLSelectElement, string>();

  constructor(view: MonthView) {
    this.view = view;
  }

  listen(onMove: () => void): Dispose {
    const { monthSelect, yearSelect, view } = this;
    function jump(): void {
      const years = Number(yearSelect.value) - yearOf(view.activeDay);
      const months = Number(monthSelect.value) - monthNumberOf(view.activeDay);
      view.openAt(addToDay(view.activeDay, { months: years * 12 + months }));
      onMove();
    }
    const selects = [monthSelect, yearSelect];
    return disposeAll(...selects.flatMap(select => [muteInput(select), listen(select, 'change', jump)]));
  }

  draw(names: DayNames): void {
    const { activeDay, min, max } = this.view;
    const year = yearOf(activeDay);
    if (Math.abs(year - this.middleYear) >= yearsAround) this.middleYear = year;
    const firstYear = Math.max(yearOf(min), this.middleYear - yearsAround);
    const lastYear = Math.min(yearOf(max), this.middleYear + yearsAround);
    this.fill(this.yearSelect, names, firstYear, lastYear, other => names.year(dayOf(other, 6, 1)!));
    choose(this.yearSelect, year - firstYear);

    this.fill(this.monthSelect, names, 1, 12, month => names.month(dayOf(2001, month, 1)!));
    [...this.monthSelect.options].forEach((option, index) => {
      const month = dayOf(year, index + 1, 1)!;
      option.disabled = month < monthOf(min) || month > max;
    });
    choose(this.monthSelect, monthNumberOf(activeDay) - 1);
  }

  private fill(
    select: HTMLSelectElement,
    { locale }: DayNames,
    first: number,
    last: number,
    textOf: (value: number) => string,
  ): void {
    const source = [locale, first, last].join();
    if (this.filledFrom.get(select) === source) return;
    this.filledFrom.set(select, source);
    select.replaceChildren();
    for (let value = first; value <= last; value++) add(select, 'option', { value }, textOf(value));
  }
}

function choose(select: HTMLSelectElement, index: number): void {
  // Firefox reports even the same choice as a change, and Orca then leaves the day for the select.
  if (select.selectedIndex === index && select.options[index]!.hasAttribute('selected')) return;
  // The attribute is what a server's markup keeps.
  select.querySelector('[selected]')?.removeAttribute('selected');
  select.options[index]!.setAttribute('selected', '');
  select.selectedIndex = index;
}
