import { asNumber, asText } from '@aurelia-a11y/core';
import { type Dispose, hasPage, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { focusNear, forceFocus, guardFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { CustomAttribute, type CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { ILoadingSettings } from './settings.ts';
import { Voice } from './voice.ts';
import { type Outcome, parseWork, type Work, WorkTracker } from './work.ts';

/** Text, or a function that words the result or the error. Empty text is silent. */
export type Wording = string | ((result: never) => string | null | undefined);

function parseWording(input: unknown, name: string): Wording | undefined {
  return typeof input === 'function' || input === '' ? (input as Wording) : asText()(input, name) || undefined;
}

function word(wording: Wording | undefined, result?: unknown): string | undefined {
  return typeof wording === 'function' ? (wording(result as never) ?? '') : wording;
}

function keepFocusIn(region: HTMLElement): Dispose {
  return guardFocus(region, spot => () => {
    // A keeper knows better where focus should go.
    if (CustomAttribute.closest(region, 'a11y-focus-keeper')) return false;
    return focusNear(spot, region) || forceFocus(region);
  });
}

/** Marks a part of the page as busy, and announces slow work and its outcome. */
export class Busy {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-busy',
    bindables: parsedBindables('a11y-busy', {
      value: parseWork,
      pending: parseWording,
      done: parseWording,
      failed: parseWording,
      delay: asNumber(),
    }),
  };

  /** A promise, or a flag that is true while the work lasts. */
  value: Work = true;
  /** Announced once the work has proved slow. */
  pending?: Wording;
  /** Announced when slow work succeeds: text, or a function of the result. */
  done?: Wording;
  /** Announced assertively when work fails: text, or a function of the error. */
  failed?: Wording;
  /** Milliseconds after which the work counts as slow. */
  delay?: number;

  private readonly host = resolveHost();
  private readonly settings = resolve(ILoadingSettings);
  private readonly voice = new Voice();
  private readonly tracker = new WorkTracker(
    () => this.start(),
    outcome => this.end(outcome),
  );
  private timer?: ReturnType<typeof setTimeout>;
  private isSlow = false;
  private isBound = false;
  private stopGuarding?: Dispose;

  bound(): void {
    this.isBound = true;
    // Loading replaces content, such as the "Try again" button that started it.
    if (hasPage()) this.stopGuarding = keepFocusIn(this.host);
    this.valueChanged();
  }

  unbinding(): void {
    this.isBound = false;
    this.tracker.stop();
    this.stopGuarding?.();
  }

  valueChanged(): void {
    if (this.isBound) this.tracker.follow(this.value);
  }

  private start(): void {
    setAttribute(this.host, 'aria-busy', true);
    this.isSlow = false;
    if (!hasPage()) return;
    this.timer = setTimeout(() => {
      this.isSlow = true;
      this.voice.pending(word(this.pending));
    }, this.delay ?? this.settings.delay);
  }

  private end(outcome?: Outcome): void {
    clearTimeout(this.timer);
    setAttribute(this.host, 'aria-busy', null);
    if (outcome?.failed) this.voice.failed(outcome.value, word(this.failed, outcome.value));
    else if (outcome && this.isSlow) this.voice.done(word(this.done, outcome.value));
  }
}
