import { IMessages, uniqueId } from '@aurelia-a11y/core';
import { afterRender, isComposing, isTab } from '@aurelia-a11y/core/internal';
import { IFocusManager } from '@aurelia-a11y/focus';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { AccessibleDialogRenderer } from '@aurelia-a11y/modal-dialog';
import { DialogService } from '@aurelia/dialog';
import type { IContainer } from '@aurelia/kernel';
import { parseKeybinding } from 'tinykeys';
import { activeKeys, chosenKeys, type ShortcutChoices } from './choices.ts';
import { isCharacterShortcut, isModifier, keyLabels, keysOf, matches } from './keys.ts';
import { english } from './messages.ts';
import type { Entry, IShortcuts } from './shortcuts.ts';

const template = `
<h2 class="a11y-dialog-title">\${text.shortcutsTitle}</h2>
<label class="a11y-shortcuts-all" if.bind="hasCharacterKeys">
  <input type="checkbox" checked.to-view="shortcuts.choices.characterKeys" change.trigger="choose({ characterKeys: $event.target.checked })">
  \${text.shortcutsCharacterKeys}
</label>
<ul class="a11y-shortcuts">
  <li repeat.for="row of rows" class="a11y-shortcuts-row">
    <span if.bind="row.entry.isFixed" class="a11y-shortcuts-name">\${text.shortcutsShowHelp}</span>
    <label else class="a11y-shortcuts-name">
      <input type="checkbox" checked.to-view="row.isOn" change.trigger="turn(row, $event.target.checked)" aria-describedby.bind="row.id + '-keys'">
      \${row.description}
    </label>
    <span class="a11y-shortcuts-keys" id.bind="row.id + '-keys'">
      <template repeat.for="press of presses[row.id]">\${$first ? '' : ' ' + text.shortcutsThen + ' '}<kbd dir="ltr"><template
        repeat.for="key of press">\${$first ? '' : '+'}<kbd>\${key}</kbd></template></kbd></template>
      <template if.bind="!row.keys">\${text.shortcutsOff}</template>
    </span>
    <button if.bind="!row.entry.isFixed" type="button" ref="row.button" aria-label="\${text.shortcutsChange} \${row.description}"
      aria-describedby="\${row.id}-keys" click.trigger="startRecording(row)">\${text.shortcutsChange}</button>
    <label if.bind="recording === row" class="a11y-shortcuts-recorder">
      \${prompt}
      <input ref="recorder" autocomplete="off" aria-invalid.bind="conflict ? true : null"
        keydown.trigger="record(row, $event)" blur.trigger="onBlur(row)">
    </label>
    <p if.bind="recording === row && conflict" class="a11y-shortcuts-error">\${conflict}</p>
  </li>
</ul>
<div class="a11y-dialog-footer" if.bind="rows.length > 1 || hasCharacterKeys">
  <button type="button" click.trigger="reset()">\${text.shortcutsReset}</button>
</div>`;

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
  readonly shortcuts: IShortcuts;
  readonly rows: Row[];
  hasCharacterKeys = false;
  recording?: Row;
  recorder?: HTMLElement;
  conflict = '';

  private readonly announcer: IAnnouncer;
  private readonly focus: IFocusManager;
  private readonly entries: Entry[];

  constructor(container: IContainer, shortcuts: IShortcuts, entries: Entry[]) {
    this.text = container.get(IMessages).for(english);
    this.announcer = container.get(IAnnouncer);
    this.focus = container.get(IFocusManager);
    this.shortcuts = shortcuts;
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
    const { choices } = this.shortcuts;
    for (const row of this.rows) {
      row.isOn = !choices.off.includes(row.entry.id);
      row.keys = activeKeys(choices, row.entry);
    }
    // Once shown it stays, so that nothing moves under the user.
    this.hasCharacterKeys ||=
      !choices.characterKeys || this.entries.some(entry => isCharacterShortcut(chosenKeys(choices, entry)));
  }

  choose(change: Partial<ShortcutChoices>): void {
    this.shortcuts.choices = { ...this.shortcuts.choices, ...change };
  }

  turn({ entry }: Row, isOn: boolean): void {
    const others = this.shortcuts.choices.off.filter(id => id !== entry.id);
    this.choose({ off: isOn ? others : [...others, entry.id] });
  }

  reset(): void {
    this.shortcuts.choices = null;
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
    if (!event.key || isTab(event) || isModifier(event) || isComposing(event)) return;
    event.preventDefault();
    const keys = keysOf(event);
    // The Enter that opened the field may still be held, and neither key could run a shortcut from a control.
    if (event.repeat || keys === 'Enter' || keys === 'Space') return;
    if (keys !== 'Escape' && !this.remap(row, keys, event)) return;
    row.button!.focus();
    this.recording = undefined;
  }

  /** A click on another row must land before the field's going moves that row. */
  onBlur(row: Row): void {
    if (this.recording === row && this.focus.modality === 'keyboard' && document.hasFocus()) this.recording = undefined;
  }

  private remap(row: Row, keys: string, event: KeyboardEvent): boolean {
    const { choices } = this.shortcuts;
    const { id } = row.entry;
    const label = keyLabels(keys, this.text)[0]!.join('+');
    // Also those that are off or asleep, which would clash once they are back.
    const rival = this.entries.find(
      entry => entry.id !== id && matches(event, parseKeybinding(chosenKeys(choices, entry))[0]!),
    );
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
export async function openHelp(container: IContainer, shortcuts: IShortcuts, entries: Entry[]): Promise<void> {
  const help = new Help(container, shortcuts, entries);
  const subscription = shortcuts.subscribe(() => help.refresh());
  const dialogs = new DialogService(container, { renderer: AccessibleDialogRenderer, options: {} });
  await dialogs
    .open({ component: () => help, template })
    .whenClosed()
    .finally(() => subscription.dispose());
}
