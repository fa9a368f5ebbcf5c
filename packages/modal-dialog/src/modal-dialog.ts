import {
  asFlag,
  asKeyword,
  asTarget,
  asText,
  findTarget,
  IMessages,
  type Target,
  uniqueId,
  warn,
} from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  ensureId,
  listen,
  parsedBindables,
  queryDeep,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { own, resolve } from '@aurelia/kernel';
import { type CustomElementStaticAuDefinition, IAuSlotsInfo } from '@aurelia/runtime-html';
import { enter, fadeOut, isFirefox, listenForForms, planExit, present } from './frame.ts';
import { DialogLifetime } from './lifetime.ts';
import { frameEnglish } from './messages.ts';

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
const template =
  '<div if="value.bind: isRendered; cache: false" popover="manual" mousedown.trigger:prevent="true & self">' +
  '<dialog class="a11y-dialog" ref="element" popover="manual" tabindex="-1" aria-modal="true"' +
  " role.bind=\"alert && hasArrived ? 'alertdialog' : 'dialog'\"" +
  ' aria-label.bind="ariaLabel || label || null" aria-labelledby.bind="ariaLabelledby || !ariaLabel && labelId || null"' +
  ' aria-describedby.bind="[ariaDescribedby, description || alert && !ariaDescribedby ? key : null].join(\' \').trim() || null"' +
  ' data-placement.bind="placement" data-alert.bind="alert || null">' +
  '<h2 class="a11y-dialog-title" if.bind="title || slots.includes(\'title\')"><au-slot name="title">${title}</au-slot></h2>' +
  '<p class="a11y-dialog-description" if.bind="description" id.attr="key">${description}</p>' +
  '<div class="a11y-dialog-body" ref="body" id.attr="description ? null : key"><au-slot></au-slot></div>' +
  '<div class="a11y-dialog-footer"><au-slot name="footer"></au-slot></div>' +
  '<button class="a11y-dialog-close" if.bind="dismiss !== \'none\'" type="button" aria-label.bind="text.closeDialog"' +
  ' click.trigger="close(\'button\')">×</button>' +
  '</dialog></div>';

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
  /** What closes it: `any`, `escape` (and the close button) or `none`. The default is `any`, and `escape` for an alert. */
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
  readonly slots: readonly string[] = resolve(own(IAuSlotsInfo))?.projectedSlots ?? [];
  /** @internal The id of the description, or of the content, which describes an alert that has none. */
  readonly key: string = uniqueId();
  /** @internal Whether the view exists, which it does for a little longer than the dialog is open. */
  declare isRendered?: boolean;
  /** @internal Whether an alert has its role. In Firefox it starts with it, since a change of role repeats the focused control. */
  hasArrived: boolean = isFirefox();
  /** @internal The id of the heading that names the dialog. */
  declare labelId?: string | null;
  /** @internal The heading's text, where it is in a shadow root and so out of an id's reach. */
  declare label?: string | null;
  /** @internal */
  declare dialog?: HTMLDialogElement;
  /** @internal */
  declare body: HTMLElement;
  /** @internal */
  declare composer?: Composer;

  // Private in the language's own way, so that minifiers can shorten the names.
  readonly #host = resolveHost();
  #isAttached?: boolean;
  #hasWarned?: boolean;
  #turn = 0;
  #release?: Dispose;
  #stopListening?: Dispose;
  #leave?: (target: HTMLElement | null) => void;

  constructor() {
    resolve(DialogLifetime);
  }

  /** @internal The view comes late when the content of the last one is slow to detach. */
  set element(dialog: HTMLDialogElement) {
    this.dialog = dialog;
    this.#leave ??= planExit(dialog);
    if (this.open) void this.settle();
  }

  attached(): void {
    this.#isAttached = true;
    if (this.open) this.openChanged();
  }

  detaching(): void {
    this.#isAttached = false;
    this.openChanged();
  }

  unbinding(): void {
    if (!this.isRendered) return;
    this.isRendered = false;
    this.hasArrived = isFirefox();
    this.dialog = this.#stopListening = void this.#stopListening?.();
    emit(this.#host, 'a11y-closed');
  }

  openChanged(): void {
    if (this.open && this.#isAttached) {
      this.isRendered = true;
      this.#leave ??= this.dialog && planExit(this.dialog);
    } else {
      // At once, so that the app can focus something on the page.
      this.#release = void this.#release?.();
    }
    if (this.isRendered) void this.settle();
  }

  /** @internal Brings the page into line with `open` once rendering is done, and waits for any exit animation. */
  async settle(): Promise<void> {
    const turn = ++this.#turn;
    const root = this.#host.getRootNode() as ParentNode;
    this.#findHeading();
    await afterRender();
    const { dialog } = this;
    if (this.open && this.#isAttached) {
      if (dialog && !this.#release) this.#show(dialog);
      // In Chromium, Orca reads all of an alert that appears as one, and then again with the focus. So it takes its role a frame later.
      if (this.alert && !document.hidden) await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
      this.hasArrived ||= !!this.#release;
    } else if (turn === this.#turn) {
      this.#leave = void this.#leave?.(findTarget(this.returnFocus, root));
      if (dialog) {
        // A quick Tab must not enter a dialog that lingers.
        this.#stopListening ??= listen(window, 'keydown', () => (dialog.parentElement!.inert ||= !dialog.open), true);
        await fadeOut(dialog);
      }
      if (turn === this.#turn && !this.composer) this.unbinding();
    }
  }

  /** @internal */
  close(reason: CloseReason, value?: string): void {
    if (this.open && emit(this.#host, 'a11y-close', { reason, value })) this.open = false;
  }

  #show(dialog: HTMLDialogElement): void {
    const observer = new MutationObserver(() => this.#findHeading());
    observer.observe(dialog, { childList: true, subtree: true });
    this.#release = disposeAll(
      present(dialog, this.#host, this.composer?.context, reason => {
        if (reason === 'navigation') {
          if (this.composer) this.composer.abandon();
          else this.open = false;
        } else if (['any', reason].includes(this.dismiss ?? (this.alert ? 'escape' : 'any'))) {
          this.close(reason === 'outside' ? 'backdrop' : reason);
        }
      }),
      listenForForms(dialog, value => this.close('form', value)),
      () => observer.disconnect(),
    );
    const heading = this.#findHeading();
    if (!(heading || this.ariaLabel || this.ariaLabelledby || this.#hasWarned)) {
      this.#hasWarned = true;
      warn('a11y-modal-dialog has no name. Give it a title.', dialog);
    }
    enter(dialog, this.initialFocus, heading);
  }

  #findHeading(): HTMLElement | null | undefined {
    const heading = this.dialog && queryDeep(this.dialog, 'h1,h2,h3,h4,h5,h6,[role=heading]');
    this.labelId = heading && this.dialog!.contains(heading) ? ensureId(heading) : null;
    this.label = this.labelId ? null : heading?.textContent;
    return heading;
  }
}
