import { addToDay, earliestDay, latestDay, today } from '../days.ts';
import { addToMonth, clampDay, monthOf } from './months.ts';

/** Which months are shown, and which of their days is the Tab stop. That day is always shown, and within the limits. */
export class MonthView {
  min: string = earliestDay;
  max: string = latestDay;
  activeDay: string = today();

  private firstMonth = monthOf(this.activeDay);
  private count = 1;

  get months(): string[] {
    const months = Array.from({ length: this.count }, (_, index) => addToMonth(this.firstMonth, index));
    // The months repeat at the end of the year 9999.
    return [...new Set(months)];
  }

  get hasEarlier(): boolean {
    return this.firstMonth > monthOf(this.min);
  }

  get hasLater(): boolean {
    return addToMonth(this.firstMonth, this.count - 1) < monthOf(this.max);
  }

  configure(min: string, max: string, count: number): void {
    this.min = min;
    this.max = max;
    this.count = count;
    this.moveTo(this.activeDay);
  }

  allows(day: string): boolean {
    return day >= this.min && day <= this.max;
  }

  /** Goes to the day, and turns as few months as that takes. */
  moveTo(day: string): void {
    this.activeDay = clampDay(day, this.min, this.max);
    const month = monthOf(this.activeDay);
    const showingIt = clampDay(this.firstMonth, addToMonth(month, 1 - this.count), month);
    const latestFirst = addToMonth(monthOf(this.max), 1 - this.count);
    this.firstMonth = clampDay(showingIt < latestFirst ? showingIt : latestFirst, monthOf(this.min), month);
  }

  /** Goes to the day, and makes its month the first. */
  openAt(day: string): void {
    this.firstMonth = monthOf(day);
    this.moveTo(day);
  }

  /** Turns the months, and takes the active day along. */
  turn(months: number): void {
    this.firstMonth = addToMonth(this.firstMonth, months);
    this.moveTo(addToDay(this.activeDay, { months }));
  }
}
