/** What stands in for the element's own handling, when the dialog service composes the content. */
export interface Composer {
  /** Where the dialog takes its direction, language and theme from. */
  readonly context: Element | null;
  /** Whether the app animates the closing, in place of the stylesheet. */
  readonly hasOwnExit: boolean;
  /** False leaves the page usable. */
  readonly isModal: boolean;
  /** Closes the dialog, whatever its guard says. */
  abandon(): Promise<unknown>;
}
