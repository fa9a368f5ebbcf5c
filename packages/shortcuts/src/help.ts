import { IMessages, uniqueId } from '@aurelia-a11y/core';
import { afterRender, isTab } from '@aurelia-a11y/core/internal';
import { IFocusManager } from '@aurelia-a11y/focus';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { AccessibleDialogRenderer } from '@aurelia-a11y/modal-dialog';
import { DialogService } from '@aurelia/dialog';
import type { IContainer } from '@aurelia/kernel';
import { activeKeys, type ChoiceStore, chosenKeys, type ShortcutChoices } from './choices.ts';
import type { Entry } from './entry.ts';
import template from './help.html?raw';
import { isInputMethodKey, strokeOf } from './keyboard.ts';
import { keyLabels } from './labels.ts';
import { begins, keysOf } from './matching.ts';
import { english } from './messages.ts';
import { isCharacterShortcut } from './notation.ts';
import { isModifier, type Stroke } from './stroke.ts';

interface Row {
  entry: Entry;
  id: string;
  description: string;
  isOn: boolean;
  /** Nothing while the shortcut is off. */
  keys?: string;
  button?: HTMLElement;
}

class Help {
  readonly text: typeof english;
  readonly store: ChoiceStore;
  readonly rows: Row[];
  hasCharacterKeys = false;
  recording?: Row;
  recorder?: HTMLElement;
  conflict = '';

  private readonly announcer: IAnnouncer;
  private readonly focus: IFocusManager;
  private readonly entries: Entry[];

  constructor(container: IContainer, store: ChoiceStore, entries: Entry[]) {
    this.text = container.get(IMessages).for(english);
    this.announcer = container.get(IAnnouncer);
    this.focus = container.get(IFocusManager);
    this.store = store;
    this.entries = entries;
    const usable = new Map(entries.filter(entry => entry.isFixed || entry.isAwake()).map(entry => [entry.id, entry]));
    this.rows = [...usable.values()].map(entry => ({
      entry,
      id: uniqueId(),
      description: entry.describe(),
      isOn: true,
      keys: undefined,
    }));
    this.refresh();
  }

  get prompt(): string {
    return this.text.shortcutsRecord({ description: this.recording?.description ?? '' });
  }

  get presses(): Record<string, string[][]> {
    return Object.fromEntries(this.rows.map(({ id, keys }) => [id, keys ? keyLabels(keys, this.text) : []]));
  }

  refresh(): void {
    const { choices } = this.store;
    for (const row of this.rows) {
      row.isOn = !choices.off.includes(row.entry.id);
      row.keys = activeKeys(choices, row.entry);
    }
    // Once shown it stays, so that nothing moves under the user.
    this.hasCharacterKeys ||=
      !choices.characterKeys || this.entries.some(entry => isCharacterShortcut(chosenKeys(choices, entry)));
  }

  choose(change: Partial<ShortcutChoices>): void {
    this.store.choices = { ...this.store.choices, ...change };
  }

  turn({ entry }: Row, isOn: boolean): void {
    const others = this.store.choices.off.filter(id => id !== entry.id);
    this.choose({ off: isOn ? others : [...others, entry.id] });
  }

  reset(): void {
    this.store.choices = null;
    this.announcer.announce(this.text.shortcutsResetDone);
  }

  /** The keys go to a text field, the one place where screen readers pass every key on. */
  async startRecording(row: Row): Promise<void> {
    this.conflict = '';
    this.recording = row;
    await afterRender();
    this.recorder?.focus();
  }

  record(row: Row, event: KeyboardEvent): void {
    if (!event.key || isTab(event) || isModifier(event) || isInputMethodKey(event)) return;
    event.preventDefault();
    const stroke = strokeOf(event);
    const keys = keysOf(stroke);
    if (!keys) return;
    // The Enter that opened the field may still be held, and neither key could run a shortcut from a control.
    if (event.repeat || keys === 'Enter' || keys === 'Space') return;
    const isDone = keys === 'Escape' || this.remap(row, keys, stroke);
    if (!isDone) return;
    row.button!.focus();
    this.recording = undefined;
  }

  /** A click on another row must land before the field's going moves that row. */
  onBlur(row: Row): void {
    const hasTabbedAway = this.focus.modality === 'keyboard' && document.hasFocus();
    if (this.recording === row && hasTabbedAway) this.recording = undefined;
  }

  /** False if another shortcut has the keys. */
  private remap(row: Row, keys: string, stroke: Stroke): boolean {
    const { choices } = this.store;
    const { id } = row.entry;
    const label = keyLabels(keys, this.text)[0]!.join('+');
    // Also those that are off or asleep, which would clash once they are back.
    const rival = this.entries.find(entry => entry.id !== id && begins(stroke, chosenKeys(choices, entry)));
    if (rival) {
      this.conflict = this.text.shortcutsTaken({ keys: label, description: rival.describe() });
      this.announcer.announce(this.conflict, { politeness: 'assertive' });
      return false;
    }
    this.choose({ remapped: { ...choices.remapped, [id]: keys }, off: choices.off.filter(other => other !== id) });
    this.announcer.announce(this.text.shortcutsChanged({ keys: label, description: row.description }));
    return true;
  }
}

/** A service of its own, so that the dialog needs no dialog configuration, and takes nothing from the app's. */
export async function openHelp(container: IContainer, store: ChoiceStore, entries: Entry[]): Promise<void> {
  const help = new Help(container, store, entries);
  const subscription = store.subscribe(() => help.refresh());
  const dialogs = new DialogService(container, { renderer: AccessibleDialogRenderer, options: {} });
  try {
    await dialogs.open({ component: () => help, template }).whenClosed();
  } finally {
    subscription.dispose();
  }
}
