import { ancestry, asFlag, asKeyword, asValue, type ItemValue } from '@aurelia-a11y/core';
import { emit, matches, parsedBindables, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { findItem } from '@aurelia-a11y/focus/internal';
import { CustomElement, type CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { warnIfStray } from './structure.ts';

/** The detail of `a11y-select`. */
export interface MenuSelection {
  value: ItemValue | undefined;
  /** The state that a checkbox or radio item is about to take. */
  checked: boolean | undefined;
}

/**
 * A command or an option in a menu.
 * @fires a11y-select The user is choosing it. The detail is `{ value, checked }`. A veto keeps the menu open
 * and `checked` as it is.
 */
export class MenuItem {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-menu-item',
    template: '<template tabindex="-1"><au-slot></au-slot></template>',
    bindables: parsedBindables(
      'a11y-menu-item',
      {
        type: asKeyword(['checkbox', 'radio']),
        checked: asFlag(),
        disabled: asFlag(),
        keepOpen: asFlag(),
        value: asValue(),
      },
      'checked',
    ),
  };

  /** Makes it an option: `checkbox` or `radio`. */
  type?: 'checkbox' | 'radio';
  /** Whether a checkbox or radio item is on. */
  checked: boolean = false;
  /** It can still be reached and read, but not chosen. */
  disabled: boolean = false;
  /** Leaves the menu open when it is chosen. */
  keepOpen: boolean = false;
  /** Passed on in the detail of `a11y-select`. */
  value?: ItemValue;

  private readonly host = resolveHost();

  /** @internal */
  bound(): void {
    this.reflect();
  }

  /** @internal */
  attached(): void {
    warnIfStray(this.host);
  }

  /** @internal */
  propertyChanged(name: string): void {
    this.reflect();
    if (name === 'checked' && this.checked && this.type === 'radio') this.uncheckOthers();
  }

  /** @internal False if the app vetoed it. */
  select(): boolean {
    const checked = this.type && (this.type === 'radio' || !this.checked);
    if (!emit(this.host, 'a11y-select', { value: this.value, checked })) return false;
    this.checked = checked ?? this.checked;
    return true;
  }

  private reflect(): void {
    const { host, type } = this;
    setAttribute(host, 'role', `menuitem${type ?? ''}`);
    setAttribute(host, 'aria-checked', type && this.checked);
    setAttribute(host, 'aria-disabled', this.disabled || null);
  }

  private uncheckOthers(): void {
    for (const element of [...neighboursOf(this.host, true), ...neighboursOf(this.host, false)]) {
      const item = menuItemOf(element);
      if (item?.type === 'radio') item.checked = false;
    }
  }
}

export function menuItemOf(element: Element): MenuItem | undefined {
  const model = CustomElement.for(element, { optional: true })?.viewModel;
  return model instanceof MenuItem ? model : undefined;
}

/** What lies before or after the item in its own group or menu, as far as the next separator. */
function neighboursOf(item: HTMLElement, backward: boolean): HTMLElement[] {
  const set = setOf(item);
  if (!set) return [];
  const next = (from: Element): HTMLElement | undefined => findItem(set, other => setOf(other) === set, from, backward);
  const neighbours: HTMLElement[] = [];
  for (let other = next(item); other && !matches(other, '[role=separator]'); other = next(other))
    neighbours.push(other);
  return neighbours;
}

function setOf(element: Element): HTMLElement | undefined {
  return ancestry(element).find(node => matches(node, '[role=group],[role=menu]'));
}
