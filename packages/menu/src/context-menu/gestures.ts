import { type Dispose, disposeAll, isElement, listen } from '@aurelia-a11y/core/internal';
import { isRelayed, isTextField } from '@aurelia-a11y/focus/internal';
import { followLongPress } from '@aurelia-a11y/popover/internal';
import { isSpokenFor } from '../keys.ts';
import type { Regions } from './regions.ts';

/** The user's call for a context menu. */
export interface Call {
  /** The element that was pressed or has focus, and its ancestors as far as the region. */
  path: HTMLElement[];
  /** The press, if a pointer made it. */
  press?: MouseEvent;
}

/** Presses that have opened a menu. Of nested regions, only the innermost serves one. */
const served = /* @__PURE__ */ new WeakSet<Event>();

/** Turns a right click, a long press, Shift+F10 and the Menu key in a region into one call each. */
export class Gestures {
  private readonly regions: Regions;
  /** Says whether the menu opens. If not, the browser shows its own. */
  private readonly answer: (call: Call) => boolean;
  private readonly stopListening: Dispose;
  private stopAwaiting?: Dispose;
  private stopFollowingPress?: Dispose;
  private hasSeenFirstFinger = false;
  /** The answer to a key or a long press, which also holds for the `contextmenu` event that may follow it. */
  private earlierAnswer?: boolean;

  constructor(regions: Regions, answer: (call: Call) => boolean) {
    this.regions = regions;
    this.answer = answer;
    this.stopListening = disposeAll(
      listen(window, 'contextmenu', event => this.awaitAtRegion(event, path => this.onContextMenu(event, path)), true),
      listen(window, 'keydown', event => this.onKeydown(event), true),
      listen(window, 'pointerdown', event => this.onPointerDown(event), true),
    );
  }

  /** The menu has closed, so the next `contextmenu` event is a new call. */
  forgetAnswer(): void {
    this.earlierAnswer = undefined;
  }

  dispose(): void {
    this.stopListening();
    this.stopAwaiting?.();
    this.stopFollowingPress?.();
  }

  /** Acts when the event has bubbled to the region, so that a control, a dialog or a region within that goes first. */
  private awaitAtRegion(event: Event, act: (path: HTMLElement[]) => void): void {
    if (isRelayed(event)) return;
    this.stopAwaiting?.();
    const path = event.composedPath().filter(isElement);
    const region = this.regions.on(path);
    // A text field needs the browser's menu, to paste and to correct spelling.
    if (!region || (isTextField(path[0]!) && !isTextField(region))) return;
    this.stopAwaiting = listen(region, event.type, arrived => {
      this.stopAwaiting?.();
      if (arrived === event && !event.defaultPrevented) act(path.slice(0, path.indexOf(region) + 1));
    });
  }

  private onContextMenu(event: MouseEvent, path: HTMLElement[]): void {
    const opens = this.earlierAnswer ?? this.answer({ path, press: isByPointer(event, path[0]!) ? event : undefined });
    this.forgetAnswer();
    if (opens) event.preventDefault();
  }

  /** macOS and WebKit send no `contextmenu` event for these keys. */
  private onKeydown(event: KeyboardEvent): void {
    if (isRelayed(event)) return;
    this.forgetAnswer();
    const isMenuKey = event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey);
    if (!isMenuKey || isSpokenFor(event)) return;
    this.awaitAtRegion(event, path => {
      this.earlierAnswer = this.answer({ path });
      if (this.earlierAnswer) event.preventDefault();
    });
  }

  /** iOS sends no `contextmenu` event for a long press. */
  private onPointerDown(press: PointerEvent): void {
    if (isRelayed(press)) return;
    this.forgetAnswer();
    const canBeLong = press.pointerType === 'touch' || press.pointerType === 'pen';
    if (!canBeLong || press.button) return;
    // A second finger makes a pinch of it. The events of an app's tests often mark no finger as the first.
    if (this.hasSeenFirstFinger && !press.isPrimary) return;
    this.hasSeenFirstFinger = press.isPrimary;
    this.awaitAtRegion(press, path => {
      this.stopFollowingPress?.();
      this.stopFollowingPress = followLongPress(press, () => this.onLongPress(press, path), { keepsNativeMenu: true });
    });
  }

  private onLongPress(press: PointerEvent, path: HTMLElement[]): void {
    if (served.has(press)) return;
    this.earlierAnswer = this.answer({ path, press });
    if (this.earlierAnswer) served.add(press);
    else this.stopFollowingPress?.();
  }
}

/** A screen reader's command comes as this event too, with no button, and with a point that may lie anywhere. */
function isByPointer({ button, clientX, clientY }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const isOnElement = clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
  return button === 2 || isOnElement;
}
