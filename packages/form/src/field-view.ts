import { warn } from '@aurelia-a11y/core';
import { ensureId, hasName, setAttribute } from '@aurelia-a11y/core/internal';
import { type Control, isChoice, isControl, isHiddenWithin, nameOf, textOf } from './controls.ts';
import type { FieldBase } from './field-base.ts';
import { descendants, fieldAround } from './structure.ts';
import { Wiring } from './wiring.ts';

const watched = [
  'aria-describedby',
  'aria-hidden',
  'aria-labelledby',
  'aria-required',
  'contenteditable',
  'disabled',
  'hidden',
  'id',
  'max',
  'min',
  'pattern',
  'required',
  'style',
  'type',
];

/** A field's DOM: it finds the controls, follows them as they come and go, and writes the field's state on them. */
export class FieldView {
  /** The controls that the user sees: one in a field, and any number in a group. */
  controls: Control[] = [];
  /** Those, and the hidden inputs through which a custom control takes part in native validation. */
  members: Control[] = [];

  private readonly parts: FieldBase;
  private readonly host: HTMLElement;
  private readonly wiring = new Wiring();
  private readonly observer: MutationObserver;
  private shown = '';
  private hasWarned = false;

  constructor(parts: FieldBase, host: HTMLElement, onChange: () => void) {
    this.parts = parts;
    this.host = host;
    this.observer = new MutationObserver(onChange);
  }

  get label(): string {
    return textOf(this.parts.caption);
  }

  get spokenLabel(): string {
    return this.label || nameOf(this.controls[0]);
  }

  scan(): void {
    const { host, parts } = this;
    const inside = descendants(host);
    const own = inside.filter(element => isControl(element) && fieldAround(element) === parts.state);
    const visible = own.filter(control => !isHiddenWithin(host, control));
    this.controls = parts.group
      ? visible
      : (visible.length ? visible : own.filter(control => control.ariaHidden !== 'true')).slice(0, 1);
    this.members = visible.length ? [...visible, ...own.filter(control => control.ariaHidden === 'true')] : own;
    this.observer.disconnect();
    for (const root of [host, ...inside.flatMap(element => element.shadowRoot ?? [])]) {
      this.observer.observe(root, { subtree: true, childList: true, characterData: true, attributeFilter: watched });
    }
  }

  write(messages: string[], demandsValue: boolean): void {
    const {
      host,
      controls,
      wiring,
      parts: { group, caption, hintElement, errorElement, requiredElement },
    } = this;
    const isMarked = (control: Control): boolean =>
      control.required || (control.ariaRequired === 'true' && !wiring.wrote(control, 'aria-required'));
    const isRequired = demandsValue || controls.some(isMarked);
    this.showErrors(messages);
    setAttribute(host, 'data-invalid', messages.length ? '' : null);
    setAttribute(host, 'data-required', isRequired ? '' : null);
    setAttribute(host, 'data-control', !group && controls[0] && isChoice(controls[0]) ? 'choice' : null);
    setAttribute(caption, 'hidden', this.label ? null : '');

    // ARIA has no required state for a group, a radio, or one checkbox among several.
    if (group && isRequired) wiring.refer(group, 'aria-describedby', requiredElement!);
    for (const described of group ? [group] : controls)
      if (!hintElement.hidden) wiring.refer(described, 'aria-describedby', hintElement);
    if (group && messages.length) wiring.refer(group, 'aria-describedby', errorElement);
    if (!group) this.name(controls[0]);
    for (const control of controls) {
      if (!group && demandsValue && !control.required && control.type !== 'radio')
        wiring.set(control, 'aria-required', 'true');
      if (!messages.length) continue;
      wiring.refer(control, 'aria-describedby', errorElement);
      wiring.set(control, 'aria-invalid', 'true');
    }
    wiring.commit();
    this.observer.takeRecords();
    this.checkName();
  }

  clear(): void {
    this.observer.disconnect();
    this.wiring.commit();
    this.showErrors([]);
    this.controls = this.members = [];
  }

  private name(control: Control | undefined): void {
    const {
      wiring,
      parts: { caption },
    } = this;
    // Reading `labels` would create a live list, which Chromium updates on every later change to the page.
    const takesFor = !!control && 'labels' in control && control.getRootNode() === caption.getRootNode();
    setAttribute(caption, 'for', takesFor && this.label ? ensureId(control) : null);
    if (!control || takesFor || !this.label) return;
    if (!hasName(control) || wiring.wrote(control, 'aria-labelledby'))
      wiring.refer(control, 'aria-labelledby', caption);
    if (control.isContentEditable && (!control.role || wiring.wrote(control, 'role'))) {
      wiring.set(control, 'role', 'textbox');
      if (control.ariaMultiLine !== 'false') wiring.set(control, 'aria-multiline', 'true');
    }
  }

  /** Written at once and not through a binding, so that focus never reaches a control before its description does. */
  private showErrors(messages: string[]): void {
    const { errorElement } = this.parts;
    const text = messages.join('\n');
    if (text === this.shown) return;
    this.shown = text;
    errorElement.hidden = !text;
    errorElement.replaceChildren(
      ...messages.flatMap((message, index) => [
        index ? ' ' : '',
        Object.assign(document.createElement('div'), { textContent: message }),
      ]),
    );
  }

  private checkName(): void {
    const { group, caption } = this.parts;
    const [control] = this.controls;
    if (
      this.hasWarned ||
      this.label ||
      caption.textContent ||
      (!group && (!control || hasName(control) || control.labels?.length))
    )
      return;
    this.hasWarned = true;
    warn(group ? 'a11y-fieldset has no name. Set legend.' : 'a11y-field has no name. Set label.', this.host);
  }
}
