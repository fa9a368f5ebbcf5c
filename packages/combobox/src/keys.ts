import { isComposing } from '@aurelia-a11y/core/internal';
import { createTypeahead, type Search } from '@aurelia-a11y/focus/internal';
import type { Aim, Dropdown } from './dropdown.ts';
import type { Entry } from './search.ts';

export interface KeyActions {
  isSelectOnly(): boolean;
  /** Opens on the selected option, else where the aim leads. */
  open(otherwise?: Aim): void;
  choose(entry: Entry): void;
  /** Takes the typed text as the choice, and closes. False if it names no option. */
  accept(): boolean;
  revert(): void;
}

const page = 10;

const none: Aim = () => -1;
const first: Aim = () => 0;
const last: Aim = entries => entries.length - 1;

function step(by: number, wraps: boolean): Aim {
  return ({ length }, current) => {
    const index = (current < 0 && by < 0 ? length : current) + by;
    return wraps ? (index + length) % length : Math.max(0, Math.min(length - 1, index));
  };
}

function matching(search: Search): Aim {
  return (entries, current) => {
    const from = Math.max(0, search.skipsCurrent ? current + 1 : current);
    for (let passed = 0; passed < entries.length; passed++) {
      const index = (from + passed) % entries.length;
      if (search.matches(entries[index]!.text)) return index;
    }
    return current;
  };
}

/** The keys of the W3C's editable and select-only comboboxes. Escape reaches an open list through the layer stack. */
export function createKeyHandler(dropdown: Dropdown, actions: KeyActions): (event: KeyboardEvent) => void {
  const typeahead = createTypeahead();

  function go(aim: Aim): true {
    if (!dropdown.isOpen) actions.open();
    dropdown.move(aim);
    return true;
  }

  function finish(): void {
    const { active } = dropdown.list;
    if (active && !active.disabled) actions.choose(active);
    else dropdown.close();
  }

  function enter(): boolean {
    const { active } = dropdown.list;
    if (active) actions.choose(active);
    else if (dropdown.state === 'failed') dropdown.move(none);
    else if (actions.isSelectOnly()) {
      if (dropdown.isOpen) dropdown.close();
      else actions.open(first);
    } else if (dropdown.isOpen) actions.accept();
    // The form is submitted only with the value that the user sees.
    else return !actions.accept() && go(none);
    return true;
  }

  /** Says whether the key is claimed. */
  function act({ key, altKey, shiftKey }: KeyboardEvent): boolean {
    const { isOpen } = dropdown;
    const selectOnly = actions.isSelectOnly();
    switch (key) {
      case 'ArrowDown':
      case 'ArrowUp': {
        const isDown = key === 'ArrowDown';
        if (!isOpen) actions.open(altKey ? undefined : isDown || selectOnly ? first : last);
        else if (!altKey) dropdown.move(step(isDown ? 1 : -1, !selectOnly));
        else if (!isDown) finish();
        return true;
      }
      case 'PageDown':
      case 'PageUp':
        return isOpen && go(step(key === 'PageDown' ? page : -page, false));
      case 'Home':
      case 'End':
      case 'ArrowLeft':
      case 'ArrowRight':
        if (selectOnly) return !key.startsWith('Arrow') && !altKey && go(key === 'Home' ? first : last);
        // The caret moves, and a screen reader must follow it back into the text.
        if (dropdown.list.active) dropdown.move(none);
        return false;
      case ' ':
        return selectOnly && enter();
      case 'Enter':
        return enter();
      case 'Tab':
        if (dropdown.list.active && !shiftKey) finish();
        return false;
      case 'Escape':
        // Left unclaimed, so that a dialog around it closes too.
        if (!isOpen) actions.revert();
    }
    return false;
  }

  return event => {
    if (event.defaultPrevented || isComposing(event)) return;
    const search = actions.isSelectOnly() && typeahead(event);
    if (search) go(matching(search));
    else if (!event.ctrlKey && !event.metaKey && act(event)) event.preventDefault();
  };
}
