import { asFlag, asKeyword, asTarget, asText, findTarget, IMessages, type Target, warn } from '@aurelia-a11y/core';
import { afterRender, type Dispose, emit, hasPage, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { DismissReason } from '@aurelia-a11y/focus';
import { own, resolve } from '@aurelia/kernel';
import { type CustomElementStaticAuDefinition, IAuSlotsInfo } from '@aurelia/runtime-html';
import type { Composer } from './composer.ts';
import { watchConnection } from './connection.ts';
import { focusDialog } from './focus.ts';
import { Frame } from './frame.ts';
import { DialogLifetime } from './lifetime.ts';
import { frameEnglish } from './messages.ts';
import template from './modal-dialog.html?raw';
import { Semantics } from './semantics.ts';

export type DialogDismiss = 'any' | 'escape' | 'none';
export type DialogPlacement = 'center' | 'start' | 'end' | 'bottom';
export type CloseReason = 'escape' | 'backdrop' | 'button' | 'form';

export interface CloseDetail {
  reason: CloseReason;
  /** The value of the button that submitted a `<form method="dialog">`. */
  value?: string;
}

/**
 * A modal dialog, drawer or alert, whose content exists only while it is open.
 * @fires a11y-close The user asks to close it. The detail is `{ reason, value }`, and `preventDefault()` keeps it open.
 * @fires a11y-closed It is gone, however it closed.
 */
export class ModalDialog {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-modal-dialog',
    template,
    bindables: parsedBindables(
      'a11y-modal-dialog',
      {
        open: asFlag(),
        title: asText(),
        description: asText(),
        alert: asFlag(),
        dismiss: asKeyword(['any', 'escape', 'none']),
        placement: asKeyword(['center', 'start', 'end', 'bottom'], 'center'),
        initialFocus: asTarget(),
        returnFocus: asTarget(),
        ariaLabel: asText(),
        ariaLabelledby: asText(),
        ariaDescribedby: asText(),
      },
      'open',
    ),
  };

  /** Whether the dialog is open. */
  declare open?: boolean;
  /** The heading, which names the dialog. Without one, the content's first heading does. */
  declare title?: string;
  /** Shown under the title, and read out on opening. */
  declare description?: string;
  /** Makes it an alert dialog, which interrupts with a message. */
  declare alert?: boolean;
  /** What closes it: `any` (the default), `escape` (with the close button; an alert's default) or `none`. */
  declare dismiss?: DialogDismiss;
  /** Where it stands: `center`, `start`, `end` or `bottom`. */
  placement: DialogPlacement = 'center';
  /** What takes focus on opening. The default is the `autofocus` control, else the first one. */
  declare initialFocus?: Target;
  /** What takes focus on closing. The default is the control that opened it. */
  declare returnFocus?: Target;
  /** Names a dialog that shows no title. */
  declare ariaLabel?: string;
  /** The ids of the elements that name the dialog, in place of the title. */
  declare ariaLabelledby?: string;
  /** The ids of further elements that describe the dialog. */
  declare ariaDescribedby?: string;

  /** @internal */
  readonly text: typeof frameEnglish = resolve(IMessages).for(frameEnglish);
  /** @internal */
  readonly hasTitleSlot: boolean = resolve(own(IAuSlotsInfo))?.projectedSlots.includes('title') ?? false;
  /** @internal */
  readonly semantics: Semantics = new Semantics();
  /** @internal Whether the view exists, which it does for a little longer than the dialog is open. */
  isRendered: boolean = false;
  /** @internal */
  composer?: Composer;

  private readonly host = resolveHost();
  private frame?: Frame;
  private stopWatchingHost?: Dispose;
  private isAttached = false;
  private hasWarned = false;
  /** Counts the calls of `settle`, so that one can tell that a later one has taken over. */
  private turn = 0;

  constructor() {
    resolve(DialogLifetime);
  }

  /** @internal The view comes late when the content of the last one is slow to detach. */
  set element(dialog: HTMLDialogElement | null) {
    if (!dialog) return;
    this.frame = new Frame(dialog, {
      host: this.host,
      context: this.composer ? this.composer.context : this.host,
      hasOwnExit: this.composer?.hasOwnExit ?? false,
      isModal: this.composer?.isModal ?? true,
      isOffPage: () => this.isOffPage,
      onDismiss: reason => this.onDismiss(reason),
      onSubmit: value => this.close('form', value),
    });
    if (hasPage()) this.frame.noteOpener();
    if (this.open) void this.settle();
  }

  attached(): void {
    this.isAttached = true;
    if (this.open) this.openChanged();
  }

  detaching(): void {
    this.isAttached = false;
    this.openChanged();
  }

  unbinding(): void {
    this.removeView();
  }

  openChanged(): void {
    if (this.isWanted) {
      this.isRendered = true;
      if (hasPage()) this.frame?.noteOpener();
    } else {
      // At once, so that the app can focus something on the page.
      this.frame?.release();
    }
    if (this.isRendered) void this.settle();
  }

  /** @internal Brings the page into line with `open` once rendering is done, and waits for any exit animation. */
  async settle(): Promise<void> {
    this.turn++;
    const { turn, frame } = this;
    // By the time that focus goes back, the host may have left its shadow root.
    const root = this.host.getRootNode() as ParentNode;
    if (frame) this.semantics.findHeading(frame.dialog);
    await afterRender();
    // A view that was removed meanwhile must still give focus back.
    if (frame && frame !== this.frame) frame.giveFocusBack(findTarget(this.returnFocus, root));
    if (this.isWanted) return this.arrive();
    if (turn !== this.turn) return;
    if (hasPage()) await this.frame?.leave(findTarget(this.returnFocus, root));
    if (turn === this.turn && !this.composer) this.removeView();
  }

  /** @internal */
  close(reason: CloseReason, value?: string): void {
    if (this.open && emit(this.host, 'a11y-close', { reason, value })) this.open = false;
  }

  private get isWanted(): boolean {
    return !!this.open && this.isAttached;
  }

  /** A dialog of the service outlives its host, since someone awaits its result. */
  private get isOffPage(): boolean {
    return !this.composer && !this.host.isConnected;
  }

  private onConnectionChange(): void {
    if (this.isOffPage) this.frame?.withdraw();
    else this.openChanged();
  }

  private async arrive(): Promise<void> {
    const { frame, semantics } = this;
    if (!frame) return;
    if (frame.state !== 'open') this.show(frame);
    if (this.alert) await semantics.whenDrawn();
    if (frame.state === 'open') semantics.mayBeAlert = true;
  }

  private show(frame: Frame): void {
    const { dialog } = frame;
    const heading = this.semantics.findHeading(dialog);
    if (!heading) this.warnIfNameless(dialog);
    if (hasPage()) this.stopWatchingHost ??= watchConnection(this.host, () => this.onConnectionChange());
    if (!hasPage() || this.isOffPage) return frame.showInPlace();
    frame.open(this.semantics.followHeading(dialog));
    focusDialog(dialog, this.initialFocus, heading);
  }

  private warnIfNameless(dialog: HTMLElement): void {
    if (this.ariaLabel || this.ariaLabelledby || this.hasWarned) return;
    this.hasWarned = true;
    warn('a11y-modal-dialog has no name. Give it a title.', dialog);
  }

  private onDismiss(reason: DismissReason): void {
    const allowed = this.dismiss ?? (this.alert ? 'escape' : 'any');
    if (reason === 'navigation') {
      if (this.composer) void this.composer.abandon();
      else this.open = false;
    } else if (reason === 'outside') {
      if (allowed === 'any') this.close('backdrop');
    } else if (allowed !== 'none') {
      this.close('escape');
    }
  }

  private removeView(): void {
    if (!this.isRendered) return;
    this.isRendered = false;
    this.semantics.reset();
    this.frame?.dispose();
    const wasLeftBehind = this.isAttached && this.isOffPage;
    this.frame = undefined;
    this.stopWatchingHost?.();
    this.stopWatchingHost = undefined;
    if (hasPage() && !wasLeftBehind) emit(this.host, 'a11y-closed');
  }
}
