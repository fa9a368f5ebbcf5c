import { controlParsers, FormValue, labelPart } from '@aurelia-a11y/control/internal';
import { activeElement, ancestry, asFlag, asKeyword, contains, uniqueId, warn } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  listen,
  matches,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { findItem, isUsable, itemForKey, RovingTabStop } from '@aurelia-a11y/focus/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { asChoice, type Choice, chosenValues, isSameValue } from './choice.ts';
import { ownersByHost, type ToggleOptions } from './parts.ts';
import template from './toggle-group.html?raw';

/**
 * One Tab stop over `a11y-toggle` buttons: a radio group, or with `multiple` a set of pressed buttons.
 *
 * @fires a11y-change - Before the user changes the value, with `{ value, previous }`. It can be vetoed.
 */
export class ToggleGroup {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-toggle-group',
    template,
    bindables: parsedBindables(
      'a11y-toggle-group',
      {
        ...controlParsers(),
        value: asChoice,
        multiple: asFlag(),
        orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
      },
      'value',
    ),
  };

  /** The visible name. */
  label = '';
  /** The chosen button's value or null, or with `multiple` an array. */
  value?: Choice = null;
  /** Lets any number of the buttons be pressed. */
  multiple = false;
  /** Whether the buttons stand in a row or a column. All four arrows work in both. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';
  /** The name under which a form submits each chosen value. */
  name = '';
  /** The id of the element that has the group's role, for a `<label for>`. */
  inputId = '';
  /** Makes the form invalid while nothing is chosen. */
  required = false;
  /** Disables every button, and leaves the value out of the form. */
  disabled = false;
  /** Lets focus move, and keeps the value. */
  readonly = false;

  /** @internal */
  group!: HTMLElement;
  /** @internal */
  readonly id: string = uniqueId();
  /** @internal */
  readonly form: FormValue<Choice> = new FormValue<Choice>(this, {
    entries: () => chosenValues(this.value, this.multiple).map(String),
    focusTarget: () => this.entry() ?? this.group,
    onChange: () => this.render(),
    onLeave: () => this.enterAtChosen(),
  });

  private readonly host = resolveHost();
  private readonly toggles = new Map<HTMLElement, ToggleOptions>();
  /** None in a toolbar, which has its own Tab stop and arrows. */
  private tabStop?: RovingTabStop;
  private isCheckPending = false;
  private stop?: Dispose;
  private stopRoving?: Dispose;

  constructor() {
    ownersByHost.set(this.host, {
      add: (button, options) => this.add(button, options),
      onValueChange: button => this.introduce(button),
    });
  }

  attaching(): void {
    const isInToolbar = ancestry(this.host).some(node => node.localName === 'a11y-toolbar');
    this.tabStop = isInToolbar ? undefined : new RovingTabStop(this.group);
  }

  attached(): void {
    const { group } = this;
    this.form.attach();
    this.stopRoving = this.tabStop?.start();
    this.stop = disposeAll(
      labelPart(this.host, group, () => this.entry()?.focus()),
      listen(group, 'click', event => this.onClick(event)),
      listen(group, 'keydown', event => this.onKeydown(event)),
    );
    this.render();
  }

  detaching(): void {
    this.form.detach();
    this.stop?.();
  }

  unbinding(): void {
    this.stopRoving?.();
  }

  valueChanged(): void {
    this.propertiesChanged();
  }

  propertiesChanged(): void {
    this.form.update();
    this.render();
  }

  private add(button: HTMLElement, options: ToggleOptions): Dispose {
    this.toggles.set(button, options);
    this.introduce(button);
    const leaveTabStop = this.tabStop?.add(button);
    return () => {
      this.toggles.delete(button);
      leaveTabStop?.();
    };
  }

  private introduce(button: HTMLElement): void {
    this.renderToggle(button);
    if (this.isCheckPending) return;
    this.isCheckPending = true;
    void afterRender().then(() => {
      this.isCheckPending = false;
      const values = [...this.toggles.values()].flatMap(({ value }) => value?.toString() ?? []);
      if (new Set(values).size < values.length) warn('Give each a11y-toggle of a group its own value.', this.host);
    });
  }

  private render(): void {
    for (const button of this.toggles.keys()) this.renderToggle(button);
    setAttribute(this.group, 'data-empty', chosenValues(this.value, this.multiple).length ? null : '');
    if (!contains(this.group, activeElement())) this.enterAtChosen();
  }

  private renderToggle(button: HTMLElement): void {
    const { multiple } = this;
    const isChosen = this.isChosen(button);
    setAttribute(button, 'role', multiple ? null : 'radio');
    setAttribute(button, 'aria-checked', multiple ? null : isChosen);
    setAttribute(button, 'aria-pressed', multiple ? isChosen : null);
  }

  private isChosen(button: HTMLElement): boolean {
    const { value } = this.toggles.get(button)!;
    return chosenValues(this.value, this.multiple).some(chosen => isSameValue(chosen, value));
  }

  private readonly isEnabled = (element: HTMLElement): boolean =>
    this.toggles.has(element) && isUsable(element) && !matches(element, '[aria-disabled=true]');

  /** The button that takes focus for the group. */
  private entry(): HTMLElement | undefined {
    const { group, isEnabled } = this;
    return findItem(group, element => isEnabled(element) && this.isChosen(element)) ?? findItem(group, isEnabled);
  }

  /** Tab enters a radio group at its choice, wherever focus was last. */
  private enterAtChosen(): void {
    if (!this.multiple) this.tabStop?.forgetVisit();
  }

  private buttonOf(event: Event): HTMLElement | undefined {
    return (event.composedPath() as HTMLElement[]).find(node => this.toggles.has(node));
  }

  private onClick(event: Event): void {
    const button = this.buttonOf(event);
    if (button && !event.defaultPrevented) this.choose(button);
  }

  private onKeydown(event: KeyboardEvent): void {
    const from = this.buttonOf(event);
    if (!from || !this.tabStop) return;
    const next = itemForKey(event, this.group, this.isEnabled, from, 'both');
    if (!next) return;
    // Chosen first, so that a screen reader meets the radio in its new state.
    if (!this.multiple) this.choose(next);
    next.focus();
  }

  private choose(button: HTMLElement): void {
    const { value } = this.toggles.get(button)!;
    if (value === undefined || matches(button, '[aria-disabled=true]')) return;
    const isChosen = this.isChosen(button);
    if (this.multiple) {
      const others = chosenValues(this.value, true).filter(chosen => !isSameValue(chosen, value));
      this.form.commit(isChosen ? others : [...others, value]);
    } else if (!isChosen) {
      this.form.commit(value);
    }
  }
}
