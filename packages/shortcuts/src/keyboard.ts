import { activeElement } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, listen, matches } from '@aurelia-a11y/core/internal';
import { isTextField, layers } from '@aurelia-a11y/focus/internal';
import type { Entry } from './entry.ts';
import { LayoutWatcher } from './layouts.ts';
import { match, matchEnd } from './matching.ts';
import { isApple, isCharacterShortcut } from './notation.ts';
import { isModifier, readStroke, type Stroke } from './stroke.ts';

/** One app's shortcuts. */
export interface KeySource {
  hasFocus(): boolean;
  /** The one that should win comes first. */
  bindings(): Entry[];
}

/** A sequence that has begun. */
interface Pending {
  strokes: Stroke[];
  event: KeyboardEvent;
  /** Whether the strokes are a shortcut themselves, which runs unless a longer one follows. */
  isComplete: boolean;
  timer: ReturnType<typeof setTimeout>;
}

/** The most milliseconds between the presses of a sequence. */
const sequenceGap = 1500;
const fieldRoles = 'select,[role=textbox],[role=searchbox],[role=combobox],[role=spinbutton]';

/** One for the page, so that a key press runs one shortcut however many apps there are. */
const sources = /* @__PURE__ */ new Set<KeySource>();
let layout = /* @__PURE__ */ new LayoutWatcher();
let pending: Pending | undefined;
let stopListening: Dispose | undefined;

export function addKeySource(source: KeySource): Dispose {
  sources.add(source);
  stopListening ??= disposeAll(
    listen(window, 'keydown', onKeydown),
    // The user has turned to something else.
    listen(window, 'pointerdown', dropPending, true),
    listen(window, 'blur', dropPending),
  );
  return () => {
    sources.delete(source);
    dropPending();
    if (sources.size) return;
    stopListening?.();
    stopListening = undefined;
    layout = new LayoutWatcher();
  };
}

/** What the user may have meant by the event. The help dialog records by the same reading. */
export function strokeOf(event: KeyboardEvent): Stroke {
  return readStroke(event, { isApple: isApple(), isRearranged: layout.isRearranged });
}

/** A Mac reports Option with a dead key as the start of a composition, also where nothing can be typed. */
export function isInputMethodKey(event: KeyboardEvent): boolean {
  const isOptionDeadKey = event.key === 'Dead' && event.altKey && !event.isComposing;
  return isComposing(event) && !isOptionDeadKey;
}

function onKeydown(event: KeyboardEvent): void {
  // Autofill sends a keydown with no key.
  if (!event.key || event.repeat || isModifier(event)) return;
  if (!event.altKey) layout.note(event.key, event.code);
  const earlier = pending;
  dropPending();
  if (event.defaultPrevented || isInputMethodKey(event)) return;

  const stroke = strokeOf(event);
  let strokes = [...(earlier?.strokes ?? []), stroke];
  const isTakenByPage = belongsToPage(event, stroke);
  if (earlier?.isComplete && (isTakenByPage || !match(strokes, usableBindings()))) {
    if (event.key !== 'Escape') runPending(earlier);
    strokes = [stroke];
  }
  // Asked again, since the shortcut that waited may have moved focus to a field.
  if (!belongsToPage(event, stroke)) advance(strokes, event);
}

function advance(strokes: Stroke[], event: KeyboardEvent): void {
  const progress = matchEnd(strokes, usableBindings());
  if (!progress) return;
  if (progress.complete) event.preventDefault();
  if (!progress.canContinue) {
    progress.complete?.run(event);
    return;
  }
  const timer = setTimeout(onTimeout, sequenceGap);
  pending = { strokes: progress.strokes, event, isComplete: !!progress.complete, timer };
}

function onTimeout(): void {
  const expired = pending;
  dropPending();
  if (expired) runPending(expired);
}

/** Matched anew, since the shortcut may have gone or fallen asleep while it waited. */
function runPending({ strokes, event }: Pending): void {
  match(strokes, usableBindings())?.complete?.run(event);
}

function dropPending(): void {
  clearTimeout(pending?.timer);
  pending = undefined;
}

function focusedElement(): Element {
  return activeElement() ?? document.body;
}

function isField(element: Element): boolean {
  return isTextField(element) || matches(element, fieldRoles);
}

function usableBindings(): Entry[] {
  const focusedAppFirst = [...sources].sort((a, b) => Number(b.hasFocus()) - Number(a.hasFocus()));
  const bindings = focusedAppFirst.flatMap(source => source.bindings());
  if (!isField(focusedElement())) return bindings;
  return bindings.filter(({ keys, inFields }) => inFields && !isCharacterShortcut(keys));
}

/** Whether the focused control or an open layer has its own use for the key. */
function belongsToPage({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, stroke: Stroke): boolean {
  const focused = focusedElement();
  if (stroke.isModifiedText) return isField(focused);
  if (ctrlKey || metaKey || altKey) return false;
  if (key === 'Escape') return layers.length > 0;
  if (key === 'Enter' || key === ' ') return matches(focused, 'a[href],button,input,summary,textarea');
  return /^(Arrow|Home|End|Page)/.test(key) && matches(focused, 'input');
}
