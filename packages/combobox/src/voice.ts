import type { OptionRow } from '@aurelia-a11y/collection/internal';
import type { IAnnouncer } from '@aurelia-a11y/live-region';
import type { english } from './messages.ts';

/** Milliseconds without a key before results are spoken, so that they do not talk over the echo of typing. */
const pause = 400;
/** Milliseconds after which loading is worth a word. */
const patience = 1000;

const statusKey = 'a11y-options-status';
const optionKey = 'a11y-options-option';
const chipKey = 'a11y-options-chip';

/** Says what a screen reader would not notice by itself. */
export class Voice {
  private readonly announcer: IAnnouncer;
  private readonly text: typeof english;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(announcer: IAnnouncer, text: typeof english) {
    this.announcer = announcer;
    this.text = text;
  }

  /** Replaces a status that has not been spoken yet. */
  status(message: () => string, isLoading: boolean): void {
    this.hush();
    this.timer = setTimeout(() => this.announcer.announce(message(), { key: statusKey }), isLoading ? patience : pause);
  }

  hush(): void {
    clearTimeout(this.timer);
    this.announcer.announce('', { key: statusKey });
  }

  /** For a failure that no list shows. */
  failure(): void {
    this.announcer.announce(this.text.optionsFailed, { key: statusKey });
  }

  /** When a select-only list closes, Orca says only "collapsed". */
  choice(text: string): void {
    this.announcer.announce(this.text.selectedOption({ text }), { key: optionKey });
  }

  /** Chips come and go beside the focused control, where no screen reader looks. */
  added(text: string): void {
    this.announcer.announce(this.text.selectedOption({ text }), { key: chipKey });
  }

  removed(text: string): void {
    this.announcer.announce(this.text.comboboxRemoved({ text }), { key: chipKey });
  }

  /** VoiceOver misses changes of `aria-activedescendant`. */
  option(row: OptionRow, count: number): void {
    if (!/Mac|iPhone|iPad/.test(navigator.platform + navigator.userAgent)) return;
    let { text } = row;
    if (row.selected) text = this.text.selectedOption({ text });
    if (row.disabled) text = this.text.unavailableOption({ text });
    this.announcer.announce(this.text.optionPosition({ text, position: row.position, count }), { key: optionKey });
  }
}
