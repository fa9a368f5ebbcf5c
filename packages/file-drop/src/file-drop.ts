import {
  controlParsers,
  FormValue,
  labelPart,
  localeOf,
  muteInput,
  setFiles,
  watchLocale,
} from '@aurelia-a11y/control/internal';
import { asFlag, asNumber, asText, IMessages, uniqueId } from '@aurelia-a11y/core';
import {
  addIdReference,
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  ensureId,
  listen,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { focusFirst, guardFocus, type Spot } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import template from './file-drop.html?raw';
import { english } from './messages.ts';
import { asAccept, asFiles, filesIn } from './parsers.ts';
import { type FileRejection, type Offer, screen } from './screening.ts';
import { sizeText } from './size-text.ts';
import { type Receiver, takeDrops, takePastes } from './transfers.ts';
import { wordAddition, wordRejection } from './wording.ts';

/**
 * A native file input that also takes drops and pastes, and lists its files.
 * @fires a11y-change The user is adding or removing files. `detail` is `{ value, previous }`.
 * @fires a11y-reject A file is refused. `detail` is `{ file, reason }`. Cancel it to give your own message.
 */
export class FileDrop {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-file-drop',
    template,
    bindables: parsedBindables(
      'a11y-file-drop',
      {
        ...controlParsers(),
        value: asFiles(),
        accept: asAccept(),
        multiple: asFlag(),
        maxSize: asNumber(),
        maxFiles: asNumber(undefined, 1),
        locale: asText(),
      },
      'value',
    ),
  };

  /** The visible label. Leave it out inside `a11y-field`. */
  label: string = '';
  /** The files. It is an array even without `multiple`. */
  value?: File[] = [];
  /** Extensions and types, as on a native input: `.pdf, image/*`. */
  accept: string = '';
  /** New files join the list. Without it, a new file replaces the old one. */
  multiple: boolean = false;
  /** The largest size of one file, in bytes. */
  maxSize?: number;
  /** The most files that the list takes, with `multiple`. */
  maxFiles?: number;
  /** The name under which a form submits the files. */
  name: string = '';
  /** A form is invalid while there is no file. */
  required: boolean = false;
  /** Takes no input, and is not submitted. */
  disabled: boolean = false;
  /** Takes focus and is submitted, but cannot be changed. */
  readonly: boolean = false;
  /** The input's id, for a `<label for>` of your own. */
  inputId: string = '';
  /** The locale in which sizes are shown. The default is the nearest `lang`. */
  locale: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly controlId: string = uniqueId();
  /** @internal */
  readonly sizeText: typeof sizeText = sizeText;
  /** @internal */
  readonly form: FormValue<File[]> = new FormValue<File[]>(this, {
    entries: () => [],
    onChange: () => this.showFiles(),
    onReset: () => this.onReset(),
  });
  /** @internal */
  input!: HTMLInputElement;
  /** @internal */
  prompt!: HTMLElement;
  /** @internal */
  refusals!: HTMLElement;
  /** @internal */
  list!: HTMLElement;
  /** @internal */
  files: File[] = [];
  /** @internal */
  language: string = 'en';

  private readonly host = resolveHost();
  private readonly announcer = resolve(IAnnouncer);
  private rejections: FileRejection[] = [];
  private refillTimer?: ReturnType<typeof setTimeout>;
  private stop?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  binding(): void {
    // A server renders once, so the list must be there from the start.
    this.files = filesIn(this.value);
  }

  /** @internal */
  attached(): void {
    const { host, input, form } = this;
    const receiver: Receiver = { isLocked: () => this.isLocked(), receive: offer => this.receive(offer) };
    form.attach();
    this.stopGuarding = guardFocus(host, spot => this.planFocus(spot));
    this.stop = disposeAll(
      labelPart(host, input),
      addIdReference(input, 'aria-describedby', ensureId(this.prompt)),
      addIdReference(input, 'aria-describedby', ensureId(this.refusals)),
      muteInput(input),
      listen(input, 'change', () => this.onPicked()),
      listen(input, 'click', event => {
        if (this.readonly) event.preventDefault();
      }),
      // A dialog around the input would take the picker's `cancel` for its own.
      listen(input, 'cancel', event => event.stopPropagation()),
      takeDrops(host, receiver),
      takePastes(host, receiver),
      watchLocale(host, () => this.showFiles()),
      () => clearTimeout(this.refillTimer),
      () => form.detach(),
    );
    this.showFiles();
  }

  /** @internal */
  detaching(): void {
    this.stop?.();
    this.stop = undefined;
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  valueChanged(): void {
    this.form.update();
    this.showFiles();
  }

  /** @internal */
  propertiesChanged(): void {
    this.valueChanged();
  }

  /**
   * A getter, so that the texts on screen follow the language.
   * @internal
   */
  get reasons(): string[] {
    return this.rejections.map(rejection => wordRejection(rejection, this, this.text, this.language));
  }

  /** @internal */
  remove(file: File): void {
    if (!this.commit(this.files.filter(other => other !== file))) return;
    this.rejections = [];
    this.announcer.announce(this.text.fileRemoved({ name: file.name }));
  }

  private isLocked(): boolean {
    return this.form.isDisabled || this.readonly;
  }

  private onPicked(): void {
    const files = [...(this.input.files ?? [])].filter(file => !this.files.includes(file));
    // The picker has replaced the input's files, or emptied them if it was cancelled.
    this.showFiles();
    this.receive({ files });
  }

  private receive(offer: Offer): void {
    if (this.isLocked() || offer.files.length === 0) return;
    const kept = this.multiple ? this.files : [];
    const { added, rejections } = screen(offer, kept, this);
    this.rejections = rejections.filter(rejection => emit(this.host, 'a11y-reject', { ...rejection }));
    const isAdded = added.length > 0 && this.commit([...kept, ...added]);
    if (isAdded) this.announcer.announce(wordAddition(added, this.text));
    if (this.rejections.length > 0) this.announcer.announce(this.reasons.join(' '));
  }

  private commit(files: File[]): boolean {
    const isAccepted = this.form.step(files);
    // Before `change`, whose listeners read the form.
    this.showFiles();
    if (isAccepted) this.form.finish();
    return isAccepted;
  }

  private showFiles(): void {
    if (!this.stop) return;
    this.language = localeOf(this.host, this.locale);
    this.files = filesIn(this.value);
    setFiles(this.input, this.files);
  }

  private onReset(): void {
    this.rejections = [];
    // The browser empties the input after the event. When a button resets the form, that is after microtasks too.
    void afterRender().then(() => this.showFiles());
    clearTimeout(this.refillTimer);
    this.refillTimer = setTimeout(() => this.showFiles());
  }

  /** When a file's button goes, focus moves to the one that takes its place, else the last one, else the input. */
  private planFocus({ path }: Spot): () => boolean {
    // The plan may run after unbinding, which clears the template's references.
    const { list, input } = this;
    const buttons = (): HTMLElement[] => [...list.querySelectorAll('button')];
    const index = buttons().indexOf(path[0]!);
    return () => focusFirst([buttons()[index], buttons().at(-1), input]);
  }
}
