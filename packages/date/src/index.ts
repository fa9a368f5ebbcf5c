export { Calendar } from './calendar/calendar.ts';
export { DateConfiguration } from './configuration.ts';
export type { DayTest } from './days.ts';
export { DateField } from './fields/date-field.ts';
export { DateRange } from './fields/date-range.ts';
export { TimeField } from './fields/time-field.ts';
export type { Weekday } from './calendar/weekday.ts';
