import { asFlag, asKeyword, asTarget, asText, findTarget, IMessages, type Target, uniqueId, warn } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, emit, ensureId, parsedBindables, queryDeep } from '@aurelia-a11y/core/internal';
import { type DismissReason, ILayerStack } from '@aurelia-a11y/focus';
import { rememberFocus } from '@aurelia-a11y/focus/internal';
import { own, resolve } from '@aurelia/kernel';
import { type CustomElementStaticAuDefinition, IAuSlotsInfo, INode } from '@aurelia/runtime-html';
import { animationsDone, enter, leave, present } from './frame.ts';
import { english } from './messages.ts';

export type DialogDismiss = 'any' | 'escape' | 'none';
export type DialogPlacement = 'center' | 'start' | 'end' | 'bottom';
export type CloseReason = 'escape' | 'backdrop' | 'button' | 'form';

export interface CloseDetail {
  reason: CloseReason;
  /** The value of the button that submitted a `<form method="dialog">`. */
  value?: string;
}

/** What stands in for the element's own handling, when the dialog service composes the content. */
export interface Composer {
  /** Where the dialog takes its direction, language and theme from. */
  context: Element | null;
  abandon(): unknown;
}

// No white space between the tags: the view is moved as one node, and the stylesheet hides parts that are empty.
const template = '<div if="value.bind: isRendered; cache: false" popover="manual" role="none" mousedown.trigger:prevent="true & self">'
  + '<dialog class="a11y-dialog" ref="rendered" popover="manual" tabindex="-1" aria-modal="true" role.attr="alert ? \'alertdialog\' : \'dialog\'"'
  + ' aria-label.bind="ariaLabel || headingText || null" aria-labelledby.bind="ariaLabelledby || !ariaLabel && headingId || null"'
  + ' aria-describedby.bind="describedBy" data-placement.bind="placement" submit.trigger="onSubmit($event)" close.trigger="onNativeClose()">'
  + '<h2 class="a11y-dialog-title" if.bind="title || hasTitleSlot"><au-slot name="title">${title}</au-slot></h2>'
  + '<p class="a11y-dialog-description" if.bind="description" id.bind="descriptionId">${description}</p>'
  + '<div class="a11y-dialog-body" ref="body" id.bind="bodyId"><au-slot></au-slot></div>'
  + '<div class="a11y-dialog-footer"><au-slot name="footer"></au-slot></div>'
  + '<button class="a11y-dialog-close" if.bind="dismiss !== \'none\'" type="button" aria-label.bind="text.closeDialog"'
  + ' click.trigger="requestClose(\'button\')">×</button>'
  + '</dialog></div>';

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
    bindables: parsedBindables('a11y-modal-dialog', {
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
    }, 'open'),
  };

  /** Whether the dialog is open. */
  open: boolean = false;
  /** The heading, which names the dialog. Without one, the content's first heading does. */
  title: string = '';
  /** Shown under the title, and read out on opening. */
  description: string = '';
  /** Makes it an alert dialog, which interrupts with a message. */
  alert: boolean = false;
  /** What closes it: `any`, `escape` (and the close button) or `none`. The default is `any`, and `escape` for an alert. */
  dismiss?: DialogDismiss;
  /** Where it stands: `center`, `start`, `end` or `bottom`. */
  placement: DialogPlacement = 'center';
  /** What takes focus on opening. The default is the `autofocus` control, else the first one. */
  initialFocus?: Target;
  /** What takes focus on closing. The default is the control that opened it. */
  returnFocus?: Target;
  /** Names a dialog that shows no title. */
  ariaLabel: string = '';
  /** The ids of the elements that name the dialog, in place of the title. */
  ariaLabelledby: string = '';
  /** The ids of further elements that describe the dialog. */
  ariaDescribedby: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly hasTitleSlot: boolean | undefined = resolve(own(IAuSlotsInfo))?.projectedSlots.includes('title');
  /** @internal */
  readonly descriptionId: string = uniqueId();
  /** @internal */
  readonly bodyId: string = uniqueId();
  /** @internal */
  isRendered = false;
  /** @internal */
  headingId?: string;
  /** @internal */
  headingText?: string;
  /** @internal */
  dialog?: HTMLDialogElement;
  /** @internal */
  body!: HTMLElement;
  /** @internal */
  composer?: Composer;

  private readonly host = resolve(INode) as HTMLElement;
  private isAttached = false;
  private hasWarned = false;
  private turn = 0;
  private release?: Dispose;
  private giveBack?: Dispose;

  constructor() {
    resolve(ILayerStack);
  }

  /** @internal An alert with no description is described by its content. */
  get describedBy(): string | null {
    return `${this.ariaDescribedby} ${this.description ? this.descriptionId : this.alert && !this.ariaDescribedby ? this.bodyId : ''}`.trim() || null;
  }

  /** @internal The view comes late when the content of the last one was slow to detach. */
  set rendered(dialog: HTMLDialogElement) {
    this.dialog = dialog;
    this.noteOpener();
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
    this.remove();
  }

  openChanged(): void {
    if (this.open && this.isAttached) {
      this.isRendered = true;
      this.noteOpener();
    } else {
      // At once, so that the app can focus something on the page.
      this.release = void this.release?.();
    }
    if (this.isRendered) void this.settle();
  }

  /** @internal Brings the page into line with `open` once rendering is done, and waits for any exit animation. */
  async settle(): Promise<void> {
    const turn = ++this.turn;
    this.findHeading();
    await afterRender();
    const { dialog } = this;
    if (this.open && this.isAttached) {
      if (dialog && !this.release) this.show(dialog);
    } else {
      this.giveBack = void this.giveBack?.();
      if (dialog) await animationsDone(dialog);
      if (turn === this.turn && !this.composer) this.remove();
    }
  }

  /** @internal */
  requestClose(reason: CloseReason, value?: string): void {
    if (this.open && emit(this.host, 'a11y-close', { reason, value })) this.open = false;
  }

  /** @internal */
  onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    if (event.defaultPrevented || form.closest('dialog') !== this.dialog) return;
    const closes = /^dialog$/i.test(submitter?.formMethod || form.getAttribute('method')!);
    // Aurelia keeps a form with no action from reloading the page, but only inside the app's root.
    if (closes || !form.getAttribute('action')) event.preventDefault();
    if (closes) this.requestClose('form', submitter?.value);
  }

  /** @internal A script called `close()` on the dialog, or `submit()` on its form. */
  onNativeClose(): void {
    if (!this.release) return;
    this.dialog!.open = true;
    this.requestClose('form', this.dialog!.returnValue);
  }

  private noteOpener(): void {
    const { dialog } = this;
    if (!dialog || this.giveBack) return;
    const returnFocus = rememberFocus(dialog);
    const root = this.host.getRootNode() as ParentNode;
    this.giveBack = () => leave(dialog, returnFocus, findTarget(this.returnFocus, root));
  }

  private show(dialog: HTMLDialogElement): void {
    const observer = new MutationObserver(() => this.findHeading());
    observer.observe(dialog, { childList: true, subtree: true });
    this.release = disposeAll(present(dialog, this.host, this.composer?.context, reason => this.onDismiss(reason)), () => observer.disconnect());
    const heading = this.findHeading();
    if (!(heading || this.ariaLabel || this.ariaLabelledby || this.hasWarned)) {
      this.hasWarned = true;
      warn('a11y-modal-dialog has no name. Give it a title, a heading or an aria-label.', dialog);
    }
    enter(dialog, this.initialFocus, heading);
  }

  private remove(): void {
    if (!this.isRendered) return;
    this.isRendered = false;
    this.dialog = undefined;
    emit(this.host, 'a11y-closed');
  }

  private onDismiss(reason: DismissReason): void {
    const dismiss = this.dismiss ?? (this.alert ? 'escape' : 'any');
    if (reason === 'navigation') {
      if (this.composer) this.composer.abandon();
      else this.open = false;
    } else if (dismiss === 'any' || dismiss === reason) {
      this.requestClose(reason === 'outside' ? 'backdrop' : reason);
    }
  }

  private findHeading(): HTMLElement | null {
    const heading = this.dialog ? queryDeep(this.dialog, 'h1,h2,h3,h4,h5,h6,[role=heading]') : null;
    // An id cannot be referred to from outside its shadow root.
    const isInReach = heading && this.dialog!.contains(heading);
    this.headingId = isInReach ? ensureId(heading) : undefined;
    this.headingText = isInReach ? undefined : heading?.textContent;
    return heading;
  }
}
