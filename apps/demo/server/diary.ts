import {
  type Attachment,
  type BookedVisit,
  equipmentGroups,
  type FieldErrors,
  preparations,
  priorities,
  type Visit,
  workKinds,
} from '../model.ts';
import { Refusal } from './refusal.ts';
import { isoDay } from './seed.ts';

type FindAttachment = (id: unknown) => Attachment | undefined;
type Check = (value: unknown) => boolean;

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';
const isTime: Check = value => isText(value) && /^([01]\d|2[0-3]):[0-5]\d$/.test(value);
const isAmount: Check = value => typeof value === 'number' && value >= 0;

/** `Date.parse` takes 31 February for a day in March, so the day must also read back the same. */
function isDay(value: unknown): boolean {
  const time = Date.parse(String(value));
  return !Number.isNaN(time) && isoDay(time) === value;
}

function oneOf(choices: readonly unknown[]): Check {
  return value => choices.includes(value);
}

function listOf(check: Check): Check {
  return value => Array.isArray(value) && value.every(check);
}

function orNull(check: Check): Check {
  return value => value === null || check(value);
}

/** The site visits, in memory. There is one technician, who makes one visit a day. */
export class Diary {
  readonly visits: BookedVisit[] = [];

  private readonly findAttachment: FindAttachment;
  private readonly checks: Record<keyof Visit, Check> = {
    work: oneOf(workKinds),
    priority: oneOf(priorities),
    equipment: listOf(oneOf(Object.values(equipmentGroups).flat())),
    assetTags: listOf(isText),
    town: isText,
    day: isDay,
    time: isTime,
    hours: isAmount,
    fallbackStart: orNull(isDay),
    fallbackEnd: orNull(isDay),
    followUp: orNull(isDay),
    budget: isAmount,
    preparations: listOf(oneOf(preparations)),
    reminder: oneOf([true, false]),
    attachments: listOf(value => !!this.findAttachment((value as Attachment | null)?.id)),
  };

  constructor(findAttachment: FindAttachment) {
    this.findAttachment = findAttachment;
  }

  book(input: Record<string, unknown>): BookedVisit {
    const visit = this.read(input);
    if (this.visits.some(({ day }) => day === visit.day)) throw new Refusal(409);
    const attachments = visit.attachments.map(({ id }) => this.findAttachment(id)!);
    const booked = { ...visit, attachments, id: this.visits.length + 1 };
    this.visits.push(booked);
    return booked;
  }

  private read(input: Record<string, unknown>): Visit {
    const fields = Object.keys(this.checks) as (keyof Visit)[];
    const errors: FieldErrors = {};
    for (const field of fields) {
      if (!this.checks[field](input[field])) errors[field] = 'Missing or malformed';
    }
    if (Object.keys(errors).length > 0) throw new Refusal(422, errors);
    return Object.fromEntries(fields.map(field => [field, input[field]])) as unknown as Visit;
  }
}
