import { findByRole, hasState, type Name, referencedBy } from '../find.ts';
import { click } from '../input.ts';
import { waitFor } from '../wait.ts';
import { type CalendarDriver, findCalendar } from './calendar.ts';
import { type FieldDriver, fieldDriver, findField } from './field.ts';

export interface DateFieldDriver extends FieldDriver {
  /** Opens the calendar. */
  open(): Promise<CalendarDriver>;
  /** Opens the calendar and clicks a day, such as `2025-03-12`. */
  pick(day: string): Promise<void>;
}

export interface DateRangeDriver {
  /** The group around both inputs. */
  readonly element: HTMLElement;
  readonly start: FieldDriver;
  readonly end: FieldDriver;
  /** Opens the calendar. */
  open(): Promise<CalendarDriver>;
  /** Opens the calendar and clicks both days. */
  pick(start: string, end: string): Promise<void>;
}

/** Finds a date field by its label. */
export async function findDateField(label?: Name, root?: ParentNode): Promise<DateFieldDriver> {
  const field = await findField(label, root);
  const open = (): Promise<CalendarDriver> => openCalendar(field.element.parentElement!);
  return Object.assign(field, {
    open,
    async pick(day: string) {
      const calendar = await open();
      await calendar.pick(day);
    },
  });
}

/** Finds a date range by its label. */
export async function findDateRange(label?: Name, root?: ParentNode): Promise<DateRangeDriver> {
  const element = await findByRole('group', label, root);
  const [start, end] = element.querySelectorAll('input');
  if (!start || !end) throw new Error('This group is no date range: it does not have two inputs.');
  return {
    element,
    start: fieldDriver(start),
    end: fieldDriver(end),
    open: () => openCalendar(element),
    async pick(...days) {
      const calendar = await openCalendar(element);
      for (const day of days) await calendar.pick(day);
    },
  };
}

async function openCalendar(box: HTMLElement): Promise<CalendarDriver> {
  const button = box.querySelector<HTMLElement>('[aria-haspopup=dialog]');
  if (!button) throw new Error('This field has no calendar.');
  if (!hasState(button, 'expanded')) await click(button);
  const popup = await waitFor(() => {
    const element = referencedBy(button, 'aria-controls');
    if (!element) throw new Error('The calendar did not open. Is the field disabled or read-only?');
    return element;
  });
  return findCalendar(undefined, popup);
}
