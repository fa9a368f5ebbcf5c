import { activeElement, isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, scrollIntoView } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { addToDay, today } from '../days.ts';
import type { Chooser } from './chooser.ts';
import { type Attributes, DayGrids } from './day-grids.ts';
import { stepForKey } from './keys.ts';
import { MonthPicker } from './month-picker.ts';
import { MonthView } from './month-view.ts';
import type { DayNames } from './names.ts';
import { isInSpan, type Span } from './selection.ts';
import type { ColumnOf } from './weekday.ts';

export interface BoardOptions {
  names(): DayNames;
  columnOf: ColumnOf;
  selection(): Span;
  isRange(): boolean;
  isDisabled(): boolean;
  isReadonly(): boolean;
  isUnavailable(day: string): boolean;
}

/** What the user sees and operates: the days, and the ways to other months. */
export class Board {
  readonly view: MonthView = new MonthView();
  readonly grids: DayGrids = new DayGrids();
  readonly picker: MonthPicker = new MonthPicker(this.view);
  canTurnBack = true;
  canTurnOn = true;

  private readonly announcer = resolve(IAnnouncer);
  private readonly chooser: Chooser;
  private readonly options: BoardOptions;

  constructor(chooser: Chooser, options: BoardOptions) {
    this.chooser = chooser;
    this.options = options;
  }

  get activeCell(): HTMLElement | undefined {
    return this.grids.cellOf(this.view.activeDay);
  }

  listen(host: HTMLElement): Dispose {
    const { element } = this.grids;
    return disposeAll(
      this.picker.listen(() => this.draw()),
      listen(host, 'keydown', event => this.cancelOnEscape(event)),
      listen(element, 'keydown', event => this.onKey(event)),
      listen(element, 'click', event => this.onClick(event)),
      listen(element, 'focusin', event => this.onFocus(event)),
      listen(element, 'pointermove', event => this.onHover(event)),
    );
  }

  turn(months: 1 | -1): void {
    if (!(months < 0 ? this.canTurnBack : this.canTurnOn)) return;
    this.view.turn(months);
    this.draw();
    const names = this.options.names();
    const titles = this.view.months.map(names.monthAndYear);
    this.announcer.announce(new Intl.ListFormat(names.locale).format(titles), { key: 'a11y-calendar-months' });
  }

  draw(): void {
    const { view, options } = this;
    const names = options.names();
    const currentDay = today();
    this.canTurnBack = view.hasEarlier;
    this.canTurnOn = view.hasLater;
    this.picker.draw(names);
    this.grids.draw({
      months: view.months,
      names,
      columnOf: options.columnOf,
      activeDay: view.activeDay,
      ofGrid: {
        'aria-multiselectable': options.isRange() || null,
        'aria-readonly': options.isReadonly() || null,
        'aria-disabled': options.isDisabled() || null,
      },
      ofDay: day => ({ ...this.stateOf(day), 'aria-current': day === currentDay ? 'date' : null }),
    });
  }

  private stateOf(day: string): Attributes {
    const { view, options, chooser } = this;
    const { anchor, preview } = chooser;
    const span = preview ?? options.selection();
    const isUnavailable = options.isUnavailable(day);
    const isReachable = view.allows(day) && !options.isDisabled();
    const tabIndex = day === view.activeDay ? 0 : -1;
    // The day that has focus when the calendar is disabled keeps it, or it would be lost.
    const holdsFocus = day === view.activeDay && this.activeCell === activeElement();
    const idleTabIndex = holdsFocus ? -1 : null;
    return {
      tabindex: isReachable ? tabIndex : idleTabIndex,
      'aria-selected': anchor ? day === anchor : isInSpan(day, span),
      'aria-disabled': isUnavailable || !isReachable || null,
      'data-unavailable': mark(isUnavailable && view.allows(day)),
      'data-preview': mark(!!preview && isInSpan(day, preview)),
      'data-start': mark(day === span.start),
      'data-end': mark(day === span.end),
    };
  }

  /** The day that an event is about, if the user may go to it. */
  private dayAt(event: Event): string | undefined {
    const day = this.grids.dayAt(event);
    return day && this.view.allows(day) && !this.options.isDisabled() ? day : undefined;
  }

  private onKey(event: KeyboardEvent): void {
    const day = this.dayAt(event);
    if (!day || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      // A held key would end the range that it began, or choose in the calendar that it opened.
      if (!event.repeat) this.pick(day);
      return;
    }

    const step = stepForKey(event, this.options.columnOf(day), isRtl(this.grids.element));
    if (!step) return;
    event.preventDefault();
    if (step.months) this.view.turn(step.months);
    else if (step.years) this.view.turn(step.years * 12);
    this.goTo(addToDay(day, step));
    scrollIntoView(this.activeCell!, { block: 'nearest', inline: 'nearest' });
  }

  private cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.chooser.anchor) return;
    // A popup is there for this choice, and closes with it. A dialog holds more, and stays.
    if (!this.grids.element.closest('.a11y-popup')) event.preventDefault();
    this.chooser.cancel();
    this.draw();
  }

  private onClick(event: MouseEvent): void {
    const day = this.dayAt(event);
    if (!day) return;
    // A screen reader's or a script's click moves no focus by itself.
    this.grids.cellOf(day)?.focus({ preventScroll: true });
    this.pick(day);
  }

  private onFocus(event: FocusEvent): void {
    const day = this.dayAt(event);
    if (!day) return;
    const hasNewAim = this.chooser.aimAt(day);
    if (hasNewAim || day !== this.view.activeDay) this.goTo(day);
  }

  private onHover(event: PointerEvent): void {
    const day = this.dayAt(event);
    if (day && this.chooser.aimAt(day)) this.draw();
  }

  private goTo(day: string): void {
    this.view.moveTo(day);
    this.chooser.aimAt(this.view.activeDay);
    this.draw();
  }

  private pick(day: string): void {
    if (this.options.isReadonly()) return;
    const { element } = this.grids;
    this.chooser.pick(day);
    // The app may have removed the calendar on hearing of the choice.
    if (element.isConnected) this.draw();
  }
}

function mark(isOn: boolean): string | null {
  return isOn ? '' : null;
}
