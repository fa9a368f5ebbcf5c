import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, isComposing, listen } from '@aurelia-a11y/core/internal';
import { isTextField, layers } from '@aurelia-a11y/focus/internal';
import type { Entry } from './entry.ts';
import { isModifier, matches } from './matching.ts';
import { isCharacterShortcut, parseKeys } from './notation.ts';

/** One app's shortcuts. */
export interface KeySource {
  hasFocus(): boolean;
  /** The one that should win comes first. */
  bindings(): Entry[];
}

/** The most milliseconds between the presses of a sequence. */
const sequenceGap = 1500;
const longestSequence = 10;

/** One for the page, so that a key press runs one shortcut however many apps there are. */
const sources = /* @__PURE__ */ new Set<KeySource>();
let recent: KeyboardEvent[] = [];
let stopListening: Dispose;

export function addKeySource(source: KeySource): Dispose {
  if (sources.add(source).size === 1) stopListening = listen(window, 'keydown', onKeydown);
  return () => {
    sources.delete(source);
    recent = [];
    if (!sources.size) stopListening();
  };
}

function onKeydown(event: KeyboardEvent): void {
  // Autofill sends a keydown with no key.
  if (!event.key || event.repeat || isModifier(event)) return;
  const focused = activeElement() ?? document.body;
  const isField =
    isTextField(focused) || focused.matches('select,[role=textbox],[role=searchbox],[role=combobox],[role=spinbutton]');
  const before =
    event.timeStamp - (recent.at(-1)?.timeStamp ?? 0) > sequenceGap ? [] : recent.slice(1 - longestSequence);
  recent = [];
  if (event.defaultPrevented || isComposing(event) || belongsToPage(event, focused)) return;

  const pressed = [...before, event];
  const found = [...sources]
    .sort((a, b) => +b.hasFocus() - +a.hasFocus())
    .flatMap(source => source.bindings())
    .filter(({ keys, inFields }) => !isField || (inFields && !isCharacterShortcut(keys)))
    .map(binding => ({ binding, presses: parseKeys(binding.keys) }))
    // "g i" wins over "i".
    .sort((a, b) => b.presses.length - a.presses.length)
    .find(
      ({ binding, presses }) =>
        presses.length <= pressed.length &&
        presses.every((press, index) => matches(pressed.at(index - presses.length)!, press)) &&
        binding.isAwake(),
    );

  if (found) {
    event.preventDefault();
    found.binding.run(event);
  } else if (!isField || event.ctrlKey || event.metaKey || event.altKey) {
    // What is typed in a field starts no sequence.
    recent = pressed;
  }
}

/** Whether the browser or an open layer has its own use for the key. */
function belongsToPage({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, focused: Element): boolean {
  if (ctrlKey || metaKey || altKey) return false;
  if (key === 'Escape') return layers.length > 0;
  if (key === 'Enter' || key === ' ') return focused.matches('a[href],button,input,summary,textarea');
  return /^(Arrow|Home|End|Page)/.test(key) && focused.matches('input');
}
