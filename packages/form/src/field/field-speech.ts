import { activeElement, contains } from '@aurelia-a11y/core';
import type { FieldPart } from '../parts.ts';
import type { Updates } from '../updates.ts';

/** Speaks a field's errors: at most once while the user is in it, and once more on leaving if they have changed. */
export class FieldSpeech {
  private readonly field: FieldPart;
  private readonly updates: Updates;
  private heard = '';
  private heardThisVisit = false;
  private isReworded = false;

  constructor(field: FieldPart, updates: Updates) {
    this.field = field;
    this.updates = updates;
  }

  /** An error is presented without speech when focus moves to it, or when it is there from the start. */
  update(isPresented: boolean): void {
    const { field, updates } = this;
    const isSilent = isPresented || this.isReworded;
    this.isReworded = false;
    const text = field.messages.join(' ');
    if (text === this.heard) return;
    const hasFocus = !!text && contains(field.host, activeElement());
    if (hasFocus && this.heardThisVisit && !isSilent) return;
    if (text && !isSilent) updates.say(this, updates.wordProblem(field.spokenLabel, text));
    else if (this.heard) updates.withdraw(this);
    this.heard = text;
    this.heardThisVisit ||= hasFocus;
  }

  /** Focus has entered the field, so the control's description says its errors. */
  beginVisit(): void {
    this.heard = this.field.messages.join(' ');
    this.heardThisVisit = !!this.heard;
    this.updates.withdraw(this);
  }

  /** The same error in another language is no news. */
  skipRewording(): void {
    this.isReworded = true;
  }

  stop(): void {
    if (this.heard) this.updates.withdraw(this);
    this.heard = '';
  }
}
