import { type OptionList, optionTypeahead, stepIndex } from '@aurelia-a11y/collection/internal';
import { onLeave } from '@aurelia-a11y/control/internal';
import {
  afterRender,
  type Dispose,
  disposeAll,
  isComposing,
  listen,
  matchesState,
  scrollIntoView,
} from '@aurelia-a11y/core/internal';
import { createTypeahead } from '@aurelia-a11y/focus/internal';
import type { Picker } from './picker.ts';

/** Turns keys and presses into gestures. Focus stays on the list, and `aria-activedescendant` tells of the option. */
export function listenForInput(picker: Picker, isDisabled: () => boolean): Dispose {
  const { list, owner } = picker;
  const { scroller } = list;
  const typeahead = optionTypeahead(createTypeahead);
  /** False too while the user is in another window, from which they may return by a click on an option. */
  let hasLeft = true;

  function onKeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || isComposing(event) || isDisabled() || !list.active) return;
    const isClaimed = act(event);
    if (!isClaimed) return;
    event.preventDefault();
    void showActiveOnPage(list);
  }

  /** Says whether the key is claimed. */
  function act(event: KeyboardEvent): boolean {
    const aim = typeahead(event, list.entries);
    const target = event.altKey ? undefined : targetOf(event.key, list);
    const extendsRange = event.shiftKey && owner.isMultiple();
    if (aim) {
      const found = aim(list.entries, list.activeIndex);
      if (found !== list.activeIndex) picker.moveTo(found);
    } else if (target !== undefined) {
      if (extendsRange) picker.extendTo(target);
      else picker.moveTo(target);
    } else if (isChoosing(event)) {
      choose(list.activeIndex, event);
    } else if (isSelectAll(event) && owner.isMultiple()) {
      picker.toggleAll();
    } else {
      return false;
    }
    return true;
  }

  function choose(index: number, { shiftKey }: KeyboardEvent | MouseEvent): void {
    if (shiftKey && owner.isMultiple()) picker.extendTo(index);
    else picker.pick(index);
  }

  function onMousedown(event: MouseEvent): void {
    // With Shift the browser would select the text in between.
    if (isDisabled() || event.shiftKey) event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    const row = list.rowOf(event);
    if (!row || isDisabled()) return;
    // A screen reader's click comes with no press. The option is active first, so that focus lands on it.
    if (!event.shiftKey) list.place(row.position - 1);
    scroller.focus({ preventScroll: true });
    choose(row.position - 1, event);
  }

  function onFocus(): void {
    // Scrolling under a press would put another option beneath the pointer.
    if (hasLeft && matchesState(scroller, ':focus-visible')) list.activate(list.activeIndex);
    hasLeft = false;
  }

  return disposeAll(
    listen(scroller, 'keydown', onKeydown),
    listen(scroller, 'mousedown', onMousedown),
    listen(scroller, 'click', onClick),
    listen(scroller, 'focus', onFocus),
    onLeave(scroller, () => {
      hasLeft = true;
    }),
  );
}

/** The index to which a key moves. */
function targetOf(key: string, list: OptionList): number | undefined {
  const { length } = list.entries;
  const step = (by: number): number => stepIndex(length, list.activeIndex, by);
  switch (key) {
    case 'ArrowDown':
      return step(1);
    case 'ArrowUp':
      return step(-1);
    case 'PageDown':
      return step(list.pageSize);
    case 'PageUp':
      return step(-list.pageSize);
    case 'Home':
      return 0;
    case 'End':
      return length - 1;
    default:
      return undefined;
  }
}

/** Enter with a modifier is left to the app, whose form it may send. */
function isChoosing({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return key === ' ' || (key === 'Enter' && !ctrlKey && !metaKey && !altKey);
}

function isSelectAll({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  // A layout with no Latin letters has the shortcut on the key where A would be.
  const isA = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
  return isA && (ctrlKey || metaKey) && !altKey && !shiftKey;
}

/** The list scrolls itself, but part of it may be off the screen. */
async function showActiveOnPage(list: OptionList): Promise<void> {
  await afterRender();
  const element = list.rows.find(row => row.active)?.element;
  if (element) scrollIntoView(element, { block: 'nearest', behavior: 'instant' });
}
