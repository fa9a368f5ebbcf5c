import { warn } from '@aurelia-a11y/core';
import { type Dispose, ensureId, hasName, hasPage, listen, matches, setAttribute } from '@aurelia-a11y/core/internal';
import { focusInto } from '@aurelia-a11y/focus/internal';
import { type Control, isAriaHidden, isChoice, isCustomControl, isEditable, nameOf, textOf } from '../controls.ts';
import { descendants } from '../structure.ts';
import { findControls, type FoundControls, noControls } from './find-controls.ts';
import { Wiring } from './wiring.ts';

/** The elements of a field's own template. */
export interface FieldElements {
  /** The label or the legend. */
  caption: HTMLElement;
  hint: HTMLElement;
  error: HTMLElement;
  /** Only `a11y-fieldset` has these two. */
  fieldset?: HTMLElement;
  requiredWord?: HTMLElement;
}

const watchedChanges: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    'aria-describedby',
    'aria-disabled',
    'aria-hidden',
    'aria-labelledby',
    'aria-required',
    'contenteditable',
    'data-a11y-message',
    'data-empty',
    'data-filled',
    'disabled',
    'hidden',
    'id',
    'max',
    'min',
    'pattern',
    'required',
    'style',
    'type',
  ],
};

/** A field's DOM: it finds the controls, follows them as they come and go, and writes the field's state on them. */
export class FieldView {
  found: FoundControls = noControls;

  private readonly host: HTMLElement;
  private readonly elements: FieldElements;
  private readonly wiring = new Wiring();
  private readonly observer?: MutationObserver;
  private shownErrors = '';
  private hasWarned = false;

  constructor(host: HTMLElement, elements: FieldElements, onChange: () => void) {
    this.host = host;
    this.elements = elements;
    if (hasPage()) this.observer = new MutationObserver(onChange);
  }

  get spokenLabel(): string {
    return textOf(this.elements.caption) || nameOf(this.found.controls[0]);
  }

  /** The inputs that an error is about when nothing says which is at fault. */
  get wiredInputs(): Control[] {
    const { controls, inputs } = this.found;
    return inputs.filter(input => controls.some(control => control.contains(input)));
  }

  scan(): void {
    const { host } = this;
    const inside = descendants(host);
    this.found = findControls(host, inside, !!this.elements.fieldset);
    this.observer?.disconnect();
    const shadowRoots = inside.flatMap(element => element.shadowRoot ?? []);
    for (const root of [host, ...shadowRoots]) this.observer?.observe(root, watchedChanges);
  }

  /** `demandsValue` is what the field and its rules say. A control may be required by its own markup as well. */
  write(messages: string[], faulty: Control[], demandsValue: boolean): void {
    const { host } = this;
    const { controls, members } = this.found;
    const { caption, fieldset } = this.elements;
    const hasLabel = !!textOf(caption);
    const markable = [...controls, ...this.wiredInputs, ...members.filter(isAriaHidden)];
    const isRequired = demandsValue || markable.some(control => this.isMarkedRequired(control));
    const isLoneChoice = !fieldset && controls.some(isChoice);
    this.showErrors(messages);
    setAttribute(host, 'data-invalid', messages.length ? '' : null);
    setAttribute(host, 'data-required', isRequired ? '' : null);
    setAttribute(host, 'data-control', isLoneChoice ? 'choice' : null);
    setAttribute(caption, 'hidden', hasLabel ? null : '');

    if (fieldset) this.wireFieldset(fieldset, isRequired);
    else this.wireControl(controls[0], hasLabel, demandsValue);
    if (messages.length) this.wireErrors(faulty);
    this.wiring.commit();
    this.observer?.takeRecords();
    this.checkName();
  }

  clear(): void {
    this.observer?.disconnect();
    this.wiring.commit();
    this.showErrors([]);
    this.found = noControls;
  }

  /** A label's `for` reaches neither into a shadow root nor a contenteditable. */
  listenToLabel(): Dispose {
    const { caption, fieldset } = this.elements;
    return listen(caption, 'click', ({ target }) => {
      const [control] = this.found.controls;
      const isOnLink = caption.contains((target as Element).closest('a,button'));
      if (!control || fieldset || isOnLink || caption.hasAttribute('for')) return;
      if (isCustomControl(control)) focusInto(control);
      else control.focus();
      if (isChoice(control)) control.click();
    });
  }

  private isMarkedRequired(control: Control): boolean {
    if (control.required) return true;
    return control.getAttribute('aria-required') === 'true' && !this.wiring.wrote(control, 'aria-required');
  }

  private wireFieldset(fieldset: HTMLElement, isRequired: boolean): void {
    const { hint, requiredWord } = this.elements;
    // ARIA has no required state for a group, a radio, or one checkbox among several.
    if (isRequired) this.wiring.refer(fieldset, 'aria-describedby', requiredWord!);
    if (!hint.hidden) this.wiring.refer(fieldset, 'aria-describedby', hint);
  }

  private wireControl(control: Control | undefined, hasLabel: boolean, demandsValue: boolean): void {
    const { caption, hint } = this.elements;
    // Reading `labels` would create a live list, which Chromium updates on every later change to the page.
    const takesFor = !!control && 'labels' in control && control.getRootNode() === caption.getRootNode();
    setAttribute(caption, 'for', takesFor && hasLabel ? ensureId(control) : null);
    if (!control) return;
    if (hasLabel && !takesFor) this.nameByAria(control);
    if (!hint.hidden) this.wiring.refer(control, 'aria-describedby', hint);
    if (!demandsValue) return;
    for (const input of this.wiredInputs) {
      const takesRequired = !matches(input, '[type=radio],[type=range],[role=group],[role=toolbar]');
      if (takesRequired && !input.required) this.wiring.set(input, 'aria-required', 'true');
    }
  }

  private nameByAria(control: Control): void {
    const { wiring } = this;
    const hasOwnName = hasName(control) && !wiring.wrote(control, 'aria-labelledby');
    if (!hasOwnName) wiring.refer(control, 'aria-labelledby', this.elements.caption);
    const hasOwnRole = !!control.getAttribute('role') && !wiring.wrote(control, 'role');
    if (hasOwnRole || !isEditable(control)) return;
    wiring.set(control, 'role', 'textbox');
    if (control.getAttribute('aria-multiline') !== 'false') wiring.set(control, 'aria-multiline', 'true');
  }

  private wireErrors(faulty: Control[]): void {
    const { fieldset, error } = this.elements;
    const group = fieldset ?? this.found.controls.find(isCustomControl);
    if (group) this.wiring.refer(group, 'aria-describedby', error);
    // Radios and checkboxes answer one question together.
    const isPinpointed = faulty.length > 0 && !faulty.some(isChoice);
    for (const control of isPinpointed ? faulty : this.wiredInputs) {
      this.wiring.refer(control, 'aria-describedby', error);
      this.wiring.set(control, 'aria-invalid', 'true');
    }
  }

  /** Written at once and not through a binding, so that focus never reaches a control before its description does. */
  private showErrors(messages: string[]): void {
    const { error } = this.elements;
    const text = messages.join('\n');
    if (text === this.shownErrors) return;
    this.shownErrors = text;
    error.hidden = !text;
    error.replaceChildren();
    for (const message of messages) {
      const line = error.ownerDocument.createElement('div');
      line.textContent = message;
      // A description runs the lines together.
      if (error.firstChild) error.append(' ');
      error.append(line);
    }
  }

  private checkName(): void {
    if (this.hasWarned || !this.lacksName()) return;
    this.hasWarned = true;
    const isFieldset = !!this.elements.fieldset;
    warn(isFieldset ? 'a11y-fieldset has no name. Set legend.' : 'a11y-field has no name. Set label.', this.host);
  }

  private lacksName(): boolean {
    const { fieldset, caption } = this.elements;
    if (caption.textContent || textOf(caption)) return false;
    if (fieldset) return true;
    const [control] = this.found.controls;
    return !!control && !hasName(control) && !control.labels?.length;
  }
}
