import { IValidationRules } from '@aurelia/validation';
import { IValidationController } from '@aurelia/validation-html';
import { newInstanceForScope, resolve } from 'aurelia';
import { type BookedVisit, equipmentGroups, preparations, priorities, type Visit, workKinds } from '../../model.ts';
import { Api, ApiError } from '../api/api.ts';
import type { Text } from '../languages/english.ts';
import { Language } from '../languages/language.ts';
import template from './visit-form.html?raw';

interface Choice {
  id: string;
  name: string;
  group?: string;
}

/** The controls read what is typed in the page's language, so `visit` holds the same values in each. */
export class VisitForm {
  static readonly $au = { type: 'custom-element', name: 'visit-form', template, bindables: ['onBooked'] };

  onBooked!: (visit: BookedVisit) => void;

  files: File[] = [];
  /** Text that a control could not read is in no value, so `input` events tell what would be lost. */
  isEdited = false;
  dayError?: string;
  failure?: string;
  saving?: Promise<void>;

  readonly visit: Omit<Visit, 'attachments'> = {
    work: null,
    priority: 'Normal',
    hours: 2,
    equipment: [],
    assetTags: [],
    budget: null,
    town: null,
    day: null,
    time: null,
    fallbackStart: null,
    fallbackEnd: null,
    followUp: null,
    preparations: [],
    reminder: false,
  };
  readonly priorities = priorities;
  readonly preparations = preparations;
  readonly today = localDay(new Date());
  readonly inEuros: Intl.NumberFormatOptions = { style: 'currency', currency: 'EUR' };
  readonly inHours: Intl.NumberFormatOptions = { style: 'unit', unit: 'hour', unitDisplay: 'long' };
  readonly isWeekend = (day: string): boolean => [0, 6].includes(new Date(day).getUTCDay());

  private readonly api = resolve(Api);
  private readonly language = resolve(Language);
  private readonly rules = resolve(IValidationRules);
  private readonly validation = resolve(newInstanceForScope(IValidationController));

  constructor() {
    this.setRules();
  }

  get text(): Text {
    return this.language.text;
  }

  get length(): string {
    return this.visit.hours.toLocaleString(this.language.tag, this.inHours);
  }

  get workKinds(): Choice[] {
    return workKinds.map(id => ({ id, name: this.text.workKinds[id] }));
  }

  get equipment(): Choice[] {
    const { equipmentGroups: groupNames, equipmentNames } = this.text;
    const groups = Object.keys(equipmentGroups) as (keyof typeof equipmentGroups)[];
    return groups.flatMap(group =>
      equipmentGroups[group].map(id => ({ id, name: equipmentNames[id], group: groupNames[group] })),
    );
  }

  /** Puts the rules' messages, and the errors on screen, in the current language. */
  rewordErrors(): void {
    const faults = this.validation.results.filter(({ valid }) => !valid);
    this.validation.reset();
    this.setRules();
    for (const { propertyName } of faults) {
      void this.validation.validate({ object: this.visit, propertyName: propertyName as string });
    }
    this.dayError &&= this.text.dayTaken;
    this.failure &&= this.text.notBooked;
  }

  async save(): Promise<void> {
    try {
      const attachments = await Promise.all(this.files.map(file => this.api.upload(file)));
      this.onBooked(await this.api.book({ ...this.visit, attachments }));
    } catch (error) {
      if (error instanceof ApiError && error.status === 409) this.dayError = this.text.dayTaken;
      else this.failure = this.text.notBooked;
    }
  }

  /** The limits of the numbers, days and times are the controls' own, and so are their messages. */
  private setRules(): void {
    const { rules, text, visit } = this;
    rules.off(visit);
    rules.on(visit).ensure('equipment').minItems(1).withMessage(text.equipmentMissing);
    for (const field of ['work', 'budget', 'town', 'day', 'time'] as const) {
      rules.on(visit).ensure(field).required().withMessage(text[`${field}Missing`]);
    }
  }
}

function localDay(date: Date): string {
  return new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())).toISOString().slice(0, 10);
}
