import { IFocusManager, IPrompts } from '@aurelia-a11y/ui';
import type { IRouteViewModel } from '@aurelia/router';
import { resolve } from 'aurelia';
import type { BookedVisit } from '../../model.ts';
import { Language, languages, type LanguageTag } from '../languages/language.ts';
import { VisitForm } from '../parts/visit-form.ts';
import template from './book-visit.html?raw';
import './book-visit.css';

export class BookVisit implements IRouteViewModel {
  static readonly $au = { type: 'custom-element', name: 'book-visit', template, dependencies: [VisitForm] };

  booked?: BookedVisit;
  form?: VisitForm;

  readonly language = resolve(Language);
  readonly languages = languages;
  private readonly focus = resolve(IFocusManager);
  private readonly prompts = resolve(IPrompts);

  get arrival(): string {
    if (!this.booked) return '';
    const { day, time } = this.booked;
    return new Date(`${day}T${time}Z`).toLocaleString(this.language.tag, {
      dateStyle: 'full',
      timeStyle: 'short',
      timeZone: 'UTC',
    });
  }

  canUnload(): boolean | Promise<boolean> {
    if (this.booked || !this.form?.isEdited) return true;
    const { text } = this.language;
    return this.prompts.confirm({
      title: text.leaveTitle,
      message: text.leaveMessage,
      confirmLabel: text.leave,
      cancelLabel: text.stay,
      destructive: true,
    });
  }

  /** The other pages are in English only. */
  detaching(): void {
    this.language.use('en-GB');
  }

  switchTo(tag: LanguageTag): void {
    this.language.use(tag);
    const { bookVisit, helpDesk } = this.language.text;
    document.title = `${bookVisit} | ${helpDesk}`;
    this.form?.rewordErrors();
  }

  confirm(visit: BookedVisit): void {
    this.booked = visit;
    void this.focus.focus('#confirmation');
  }

  startAgain(): void {
    this.booked = undefined;
    void this.focus.focus('h1');
  }
}
