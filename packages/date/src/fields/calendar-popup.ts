import { muteInput } from '@aurelia-a11y/control/internal';
import { afterRender, type Dispose, disposeAll, isComposing, listen } from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import { FocusedPopup } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';

export interface CalendarPopupOptions {
  host: HTMLElement;
  canOpen(): boolean;
  /** The calendar is about to be rendered. */
  onOpen(): void;
}

/** The dialog in which a field shows its calendar. The calendar exists only while it is on screen. */
export class CalendarPopup {
  /** From the template. */
  anchor!: HTMLElement;
  /** From the template. */
  button!: HTMLElement;
  /** From the template. */
  surface!: HTMLElement;
  /** From the template. */
  calendar?: { focus(): void };
  isOpen = false;
  /** It outlasts `isOpen` by the closing animation. */
  hasCalendar = false;

  private readonly options: CalendarPopupOptions;
  private popup?: FocusedPopup;

  constructor(options: CalendarPopupOptions) {
    this.options = options;
    // The stack rescues focus when the app removes the button that it went back to.
    resolve(ILayerStack);
  }

  connect(inputs: HTMLElement[]): Dispose {
    return disposeAll(
      listen(this.button, 'click', () => (this.isOpen ? this.close() : this.open(this.button))),
      ...inputs.map(input => listen(input, 'keydown', event => this.onKeydown(event, input))),
      // The calendar's month and year are no changes to the field.
      muteInput(this.surface),
      () => {
        this.close();
        this.popup?.dispose();
        this.popup = undefined;
      },
    );
  }

  /** With `keepsScroll`, the page stays where the user has scrolled it. */
  close(keepsScroll = false): void {
    this.isOpen = false;
    if (this.popup?.isShown) this.popup.hide(keepsScroll);
  }

  private onKeydown(event: KeyboardEvent, input: HTMLElement): void {
    if (event.key !== 'ArrowDown' || !event.altKey || isComposing(event)) return;
    event.preventDefault();
    void this.open(input);
  }

  private async open(opener: HTMLElement): Promise<void> {
    const { options, surface } = this;
    if (this.isOpen || !options.canOpen()) return;
    this.isOpen = true;
    options.onOpen();
    if (this.hasCalendar) {
      // The last one is still fading, and may show another month.
      this.popup?.dispose();
      this.hasCalendar = false;
      await afterRender();
    }
    this.hasCalendar = true;
    await afterRender();
    if (!this.isOpen || this.popup?.isShown) return;

    this.popup ??= new FocusedPopup(surface);
    this.popup.show({
      anchor: this.anchor,
      trigger: this.button,
      opener,
      scope: surface,
      host: options.host,
      placement: 'bottom-end',
      display: '',
      dismiss: reason => this.close(reason !== 'escape'),
      onBlur: () => this.close(),
      onHidden: () => {
        void this.removeCalendar();
      },
    });
    this.calendar?.focus();
  }

  /** Not at once, since the calendar may still be handling the pick that closed it. */
  private async removeCalendar(): Promise<void> {
    await afterRender();
    if (!this.isOpen) this.hasCalendar = false;
  }
}
