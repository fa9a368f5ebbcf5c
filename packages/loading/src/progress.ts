import { asNumber, asText, IMessages, uniqueId, warn } from '@aurelia-a11y/core';
import { afterRender, hasName, parsedBindables } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { english } from './messages.ts';
import template from './progress.html?raw';

/** The percentage between two announcements. */
const step = 25;

/** A labelled native progress bar, announced at each quarter. */
export class Progress {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-progress',
    template,
    capture: attribute => attribute.startsWith('aria-'),
    bindables: parsedBindables('a11y-progress', {
      label: asText(),
      value: asNumber(undefined, -Infinity),
      max: asNumber(100, 0, Number.MAX_SAFE_INTEGER),
    }),
  };

  /** Names the bar, on screen and in announcements. */
  label: string = '';
  /** How much is done. Without it the bar is indeterminate. */
  value?: number;
  /** The value at which the work is complete. */
  max: number = 100;

  /** @internal */
  readonly labelId: string = uniqueId();
  /** @internal */
  bar!: HTMLElement;

  private readonly text = resolve(IMessages).for(english);
  private readonly announcer = resolve(IAnnouncer);
  /** The last milestone. Undefined while the bar is not on the page. */
  private reached?: number;

  /** @internal */
  get amount(): number | undefined {
    // A total of 0 is what an upload of unknown size reports.
    return this.value === undefined || !this.max ? undefined : Math.min(Math.max(this.value, 0), this.max);
  }

  /** @internal */
  get percentText(): string {
    return this.amount === undefined ? '' : this.text.progressPercent({ percent: this.percent() });
  }

  attached(): void {
    this.reached = this.milestone();
    if (hasName(this.bar)) return;
    this.bar.setAttribute('aria-labelledby', this.labelId);
    if (!this.label) warn('a11y-progress has no name. Give it a label.', this.bar);
  }

  unbinding(): void {
    // Apps often remove the bar in the very change that completes it.
    if (this.milestone() === 100) this.announceMilestone();
    this.reached = undefined;
  }

  valueChanged(): void {
    // `value` and `max` may change together.
    void afterRender().then(() => this.announceMilestone());
  }

  maxChanged(): void {
    this.valueChanged();
  }

  private percent(): number {
    // The small addition keeps 0.29 of 1 from showing as 28%.
    return Math.floor(((this.amount ?? 0) / (this.max || 1)) * 100 + 1e-9);
  }

  private milestone(): number {
    return Math.floor(this.percent() / step) * step;
  }

  private announceMilestone(): void {
    if (this.reached === undefined) return;
    const milestone = this.milestone();
    const isFurther = milestone > this.reached;
    this.reached = milestone;
    if (isFurther) this.announcer.announce(this.wordMilestone(), { key: this.labelId });
  }

  private wordMilestone(): string {
    const label = this.label || this.labelFromAria();
    const percent = this.percent();
    if (!label) return this.text.progressPercent({ percent });
    return percent === 100 ? this.text.progressComplete({ label }) : this.text.progressMilestone({ label, percent });
  }

  private labelFromAria(): string {
    const root = this.bar.getRootNode() as Partial<Document>;
    const ids = this.bar.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const texts = ids.map(id => root.getElementById?.(id)?.textContent);
    return texts.join(' ').trim() || (this.bar.getAttribute('aria-label') ?? '');
  }
}
