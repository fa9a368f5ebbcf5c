import { isShown } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matchesState } from '@aurelia-a11y/core/internal';
import type { DismissReason } from '@aurelia-a11y/focus';
import {
  addLayer,
  clearOfAncestors,
  containEvents,
  expectGuests,
  findOpener,
  guardFocus,
  isUsable,
  rememberFocus,
  type ReturnFocus,
  topModal,
  trapFocus,
  tryFocus,
} from '@aurelia-a11y/focus/internal';
import { noop } from '@aurelia/kernel';
import { adoptEssentialStyles } from './essential-styles.ts';
import { fadeOut } from './fade-out.ts';
import { focusFirstOutside, isFocusUnclaimed } from './focus.ts';
import { listenForForms } from './forms.ts';
import { hushTabLists } from './orca.ts';
import { holdPage } from './page.ts';
import { raise } from './top-layer.ts';

/**
 * - `unshown`: rendered, and never yet on screen.
 * - `open`: on screen, and in charge of focus and the page.
 * - `released`: the page is free again, but focus has yet to go back.
 * - `leaving`: focus has gone back, and the exit animation runs.
 *
 * It can be opened again from either of the last two.
 */
export type FrameState = 'unshown' | 'open' | 'released' | 'leaving';

export interface FrameOwner {
  host: HTMLElement;
  /** Where the dialog takes its direction, language and theme from. */
  context: Element | null;
  /** Whether the app animates the closing, in place of the stylesheet. */
  hasOwnExit: boolean;
  /** False leaves the page usable. */
  isModal: boolean;
  /** Whether the dialog has gone off the page along with its host. */
  isOffPage(): boolean;
  onDismiss(reason: DismissReason): void;
  /** A `<form method="dialog">` was submitted. */
  onSubmit(value?: string): void;
}

interface WayBack {
  opener: HTMLElement | null;
  returnFocus: ReturnFocus;
}

/** Takes one rendered `<dialog>` onto the screen and off it again. */
export class Frame {
  readonly dialog: HTMLDialogElement;
  state: FrameState = 'unshown';

  /** The dialog's parent, which fills the viewport and takes presses on the backdrop. */
  private readonly shield: HTMLElement;
  private readonly owner: FrameOwner;
  private wayBack?: WayBack;
  private releasePage?: Dispose;
  private stopBarringKeys?: Dispose;
  private stopContaining?: Dispose;
  private removeStyles?: Dispose;

  constructor(dialog: HTMLDialogElement, owner: FrameOwner) {
    this.dialog = dialog;
    this.shield = dialog.parentElement!;
    this.owner = owner;
    if (owner.isModal) dialog.setAttribute('aria-modal', 'true');
  }

  /** Call it before the content can take focus. */
  noteOpener(): void {
    if (this.wayBack) return;
    expectGuests(this.dialog);
    const opener = findOpener();
    this.wayBack = { opener, returnFocus: rememberFocus(this.dialog, opener) };
  }

  /** Shows the markup alone, where there is no top layer: on a server, in a test DOM, or off the page. */
  showInPlace(): void {
    if (!this.hasTopLayer) this.shield.removeAttribute('popover');
    this.dialog.setAttribute('open', '');
  }

  /** Puts the dialog in the top layer and makes it modal. Whatever is given ends on release. */
  open(...whileOpen: Dispose[]): void {
    const { dialog, owner } = this;
    this.state = 'open';
    this.stopContaining ??= containEvents(this.shield, owner.host);
    const letGoOfPage = owner.isModal ? holdPage(dialog, () => this.keepShown()) : noop;
    if (this.hasTopLayer) this.raiseDialog();
    else this.showInPlace();
    this.releasePage = disposeAll(
      // An ancestor that a media query hides shows only as lost focus.
      guardFocus(dialog, spot => () => this.recoverFocus(spot.path[0])),
      addLayer({ element: dialog, modal: owner.isModal, dismiss: reason => owner.onDismiss(reason) }),
      owner.isModal ? trapFocus(dialog) : noop,
      letGoOfPage,
      listenForForms(dialog, value => owner.onSubmit(value)),
      ...whileOpen,
    );
  }

  /** Gives the page back, and leaves the dialog on screen. */
  release(): void {
    if (this.state !== 'open') return;
    this.state = 'released';
    hushTabLists(this.dialog, this.wayBack?.opener, () => this.releasePage?.());
  }

  /** Moves focus to the target or the opener, and waits for the exit animation. */
  async leave(target: HTMLElement | null): Promise<void> {
    this.giveFocusBack(target);
    if (this.state === 'released') this.state = 'leaving';
    // A quick Tab must not enter a dialog that lingers.
    this.stopBarringKeys ??= listen(window, 'keydown', () => this.barIfLeaving(), true);
    this.shield.style.pointerEvents = 'none';
    await fadeOut(this.dialog, { lingers: !this.shield.inert, hasOwnExit: this.owner.hasOwnExit });
  }

  /** Does nothing if the app or another dialog has taken focus. */
  giveFocusBack(target: HTMLElement | null): void {
    const { dialog, wayBack } = this;
    if (!wayBack) return;
    this.wayBack = undefined;
    const hasFocus = this.state !== 'unshown' && isFocusUnclaimed(dialog);
    const returnsToOpener = hasFocus && !!wayBack.opener && isUsable(wayBack.opener);
    // The search for another control must pass over the dialog's own.
    this.shield.inert = !returnsToOpener;
    dialog.removeAttribute('open');
    wayBack.returnFocus(hasFocus && target);
    if (hasFocus && isFocusUnclaimed(dialog)) focusFirstOutside(dialog);
  }

  /** For a host that has left the page. The dialog follows it, wherever it had been moved. */
  withdraw(): void {
    this.release();
    this.owner.host.append(this.shield);
    this.giveFocusBack(null);
  }

  /** For when the view is removed. Focus goes back later, once the app has rendered what replaces it. */
  dispose(): void {
    this.stopBarringKeys?.();
    this.stopContaining?.();
    this.removeStyles?.();
  }

  private get hasTopLayer(): boolean {
    return 'showPopover' in this.dialog;
  }

  private raiseDialog(): void {
    const { dialog, owner } = this;
    raise(dialog, clearOfAncestors(owner.host), owner.context);
    // It may have moved to another root.
    this.removeStyles?.();
    this.removeStyles = adoptEssentialStyles(dialog);
    if (owner.isModal) return;
    this.shield.style.pointerEvents = 'none';
    dialog.style.pointerEvents = 'auto';
  }

  /**
   * Hiding an ancestor hides the dialog, and moving one takes it out of the top layer.
   * Either would leave an inert page and no way out. True if it had to be shown again.
   */
  private keepShown(): boolean {
    const { dialog } = this;
    if (!this.hasTopLayer || this.owner.isOffPage()) return false;
    const isLost = !matchesState(dialog, ':popover-open') || !isShown(dialog) || this.isDisabled;
    if (isLost) this.raiseDialog();
    return isLost;
  }

  /** Inside a native modal or full screen, the dialog cannot leave the fieldset. */
  private get isDisabled(): boolean {
    const fieldset = this.shield.closest('fieldset[disabled]');
    return !!fieldset && !fieldset.querySelector('dialog:modal,:fullscreen');
  }

  private recoverFocus(element: HTMLElement | undefined): boolean {
    // A guard's plan outlives the dialog.
    if (topModal() !== this.dialog) return false;
    return this.keepShown() && tryFocus(element);
  }

  private barIfLeaving(): void {
    if (this.state === 'leaving') this.shield.inert = true;
  }
}
