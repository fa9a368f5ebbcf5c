import { activeElement, contains } from '@aurelia-a11y/core';
import { setAttribute } from '@aurelia-a11y/core/internal';
import { weeksOf } from './months.ts';
import type { DayNames } from './names.ts';
import type { ColumnOf } from './weekday.ts';

export type Attributes = Record<string, string | number | boolean | null>;

export interface Picture {
  months: string[];
  names: DayNames;
  columnOf: ColumnOf;
  activeDay: string;
  ofGrid: Attributes;
  ofDay(day: string): Attributes;
}

/**
 * The tables of the months that are shown. A screen reader says nothing when a focused cell only changes its name, so
 * other months get new cells. No template makes them, since focus must reach the new cell before the old one goes.
 */
export class DayGrids {
  /** From the template. */
  element!: HTMLElement;

  private tables: HTMLElement[] = [];
  private readonly cells = new Map<string, HTMLElement>();
  /** All that the tables were built from. */
  private builtFrom = '';

  cellOf(day: string): HTMLElement | undefined {
    return this.cells.get(day);
  }

  /** The day whose cell is or holds the event's target. */
  dayAt({ target }: Event): string | undefined {
    return (target as Element).closest('.a11y-calendar-day')?.getAttribute('data-date') ?? undefined;
  }

  /** If a day has focus, it passes to the active one. */
  draw(picture: Picture): void {
    const { months, names, columnOf } = picture;
    const hadFocus = contains(this.element, activeElement());
    const source = [names.locale, columnOf(months[0]!), ...months].join();
    const oldTables = source === this.builtFrom ? [] : this.build(picture);
    this.builtFrom = source;
    for (const table of this.tables) setAttributes(table, picture.ofGrid);
    for (const [day, cell] of this.cells) setAttributes(cell, picture.ofDay(day));
    if (hadFocus) this.cellOf(picture.activeDay)?.focus({ preventScroll: true });
    for (const table of oldTables) table.remove();
  }

  /** Gives the tables that the new ones replace. */
  private build({ months, names, columnOf }: Picture): HTMLElement[] {
    const oldTables = this.tables;
    this.cells.clear();
    this.tables = months.map(month => this.addTable(names.monthAndYear(month), weeksOf(month, columnOf), names));
    return oldTables;
  }

  private addTable(title: string, weeks: (string | undefined)[][], names: DayNames): HTMLElement {
    const table = add(this.element, 'table', { class: 'a11y-calendar-grid', role: 'grid', 'aria-label': title });
    add(table, 'caption', { class: 'a11y-calendar-title' }, title);
    // Each day's name has its weekday, which a header would have said twice.
    const header = add(add(table, 'thead', { 'aria-hidden': true }), 'tr');
    // A month's second week is always whole.
    for (const day of weeks[1] as string[]) {
      add(header, 'th', { class: 'a11y-calendar-weekday', title: names.weekday(day) }, names.shortWeekday(day));
    }
    const body = add(table, 'tbody');
    for (const week of weeks) {
      const row = add(body, 'tr');
      for (const day of week) this.addCell(row, day, names);
    }
    return table;
  }

  private addCell(row: HTMLElement, day: string | undefined, names: DayNames): void {
    const cell = add(row, 'td', { role: 'gridcell' }, day && names.number(day));
    if (!day) return;
    setAttributes(cell, { class: 'a11y-calendar-day', 'data-date': day, 'aria-label': names.full(day) });
    this.cells.set(day, cell);
  }
}

export function add(parent: Element, tag: string, attributes: Attributes = {}, text?: string): HTMLElement {
  const element = parent.ownerDocument.createElement(tag);
  setAttributes(element, attributes);
  if (text) element.textContent = text;
  return parent.appendChild(element);
}

function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) setAttribute(element, name, attributes[name]);
}
