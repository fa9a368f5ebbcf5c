import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Calendar } from './calendar/calendar.ts';
import { DateField } from './fields/date-field.ts';
import { DateRange } from './fields/date-range.ts';
import { TimeField } from './fields/time-field.ts';

export const DateConfiguration: IRegistry = createRegistry(Calendar, DateField, DateRange, TimeField);
