import { ArrayWatcher } from '@aurelia-a11y/collection/internal';
import { asSource } from '@aurelia-a11y/combobox/internal';
import { asFlag, asNumber, asText, contains, IMessages, type Parser, uniqueId } from '@aurelia-a11y/core';
import { afterRender, hasPage, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { topModal } from '@aurelia-a11y/focus/internal';
import { ModalDialog } from '@aurelia-a11y/modal-dialog';
import { asKeys, type Entry, Shortcuts } from '@aurelia-a11y/shortcuts/internal';
import { type IDisposable, resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import type { Command, CommandSource } from './command.ts';
import template from './command-palette.html?raw';
import { handleKey } from './keys.ts';
import { english } from './messages.ts';
import { OrcaInFirefox } from './orca.ts';
import { Results } from './results.ts';
import { ShortcutCommands } from './shortcut-commands.ts';

const defaultKeys = '$mod+k';

function asKeysOrNone(): Parser<string> {
  return (input, name) => (input === '' ? '' : (asKeys()(input, name) ?? defaultKeys));
}

/** A dialog that searches commands, and runs the one that is chosen. */
export class CommandPalette {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-command-palette',
    template,
    dependencies: [ModalDialog],
    bindables: parsedBindables(
      'a11y-command-palette',
      {
        open: asFlag(),
        commands: asSource(),
        keys: asKeysOrNone(),
        label: asText(),
        placeholder: asText(),
        debounce: asNumber(200),
        ariaLabel: asText(),
        ariaLabelledby: asText(),
        ariaDescribedby: asText(),
      },
      'open',
    ),
  };

  /** Whether the palette is open. */
  open: boolean = false;
  /** An array, which is followed as it changes, or a function that searches. The default is the app's shortcuts. */
  commands?: CommandSource;
  /** The shortcut that opens and closes it. The default is `$mod+k`, and an empty text is none. */
  keys: string = defaultKeys;
  /** Names the dialog, and its shortcut in the help dialog. The default is "Commands". */
  label: string = '';
  /** Names the search field, and is shown in it. The default is "Search commands". */
  placeholder: string = '';
  /** Milliseconds without a key before a commands function is called. */
  debounce: number = 200;
  /** Names the dialog, in place of `label`. */
  ariaLabel: string = '';
  /** The ids of the elements that name the dialog. */
  ariaLabelledby: string = '';
  /** The ids of the elements that describe the dialog. */
  ariaDescribedby: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly listId: string = uniqueId();
  /** @internal */
  readonly results: Results = new Results(command => this.choose(command));
  /** @internal */
  readonly shortcutCommands: ShortcutCommands = new ShortcutCommands();
  /** @internal */
  readonly orca: OrcaInFirefox = new OrcaInFirefox();
  /** @internal */
  input?: HTMLInputElement | null;

  private readonly host = resolveHost();
  private readonly shortcuts = resolve(Shortcuts);
  private readonly commandsWatcher = new ArrayWatcher(() => this.commandsChanged());
  private isActive = false;
  private hasList = false;
  private isSearching = false;
  private ownShortcut?: Entry;
  private registration?: IDisposable;
  /** The shortcuts that were awake when it opened. */
  private fallback: Command[] = [];
  /** It runs once the dialog is gone. */
  private chosen?: Command;

  /** @internal */
  get listBody(): HTMLElement | null {
    return this.hasList ? this.results.list.body : null;
  }

  /** @internal The list comes and goes with the dialog's content. */
  set listBody(body: HTMLElement | null) {
    const { list } = this.results;
    this.hasList = !!body;
    if (!body) {
      this.stopSearch();
      list.detach();
      return;
    }
    list.body = body;
    // Inline, since the list must scroll by itself with no stylesheet too.
    list.scroller.style.maxHeight = 'var(--a11y-command-palette-max-height,22rem)';
    list.attach();
    this.startSearch();
  }

  /** @internal */
  attaching(): void {
    this.isActive = true;
    this.keysChanged();
    if (this.open && hasPage()) void this.noteLateShortcuts();
  }

  /** @internal */
  detaching(): void {
    this.isActive = false;
    this.keysChanged();
    this.stopSearch();
  }

  /** @internal An app may remove the palette as soon as it closes. Focus goes back after one rendering. */
  unbinding(): void {
    if (this.chosen) void afterRender().then(() => this.runChosen());
  }

  /** @internal */
  openChanged(): void {
    if (!this.open) return this.stopSearch();
    // Opened again while it faded, the dialog never reports that it has closed.
    void this.runChosen();
    this.startSearch();
  }

  /** @internal */
  commandsChanged(): void {
    if (!this.isSearching) return;
    this.commandsWatcher.watch([this.commands]);
    this.results.refresh(this.commands ?? this.fallback);
  }

  /** @internal */
  keysChanged(): void {
    const { keys } = this;
    this.registration?.dispose();
    this.ownShortcut = keys && this.isActive ? this.shortcutFor(keys) : undefined;
    this.registration = this.ownShortcut && this.shortcuts.add(this.ownShortcut);
  }

  /** @internal */
  onInput(): void {
    if (this.isSearching) this.results.type(this.input!.value, this.debounce);
  }

  /** @internal */
  onKeydown(event: KeyboardEvent): void {
    if (this.isSearching) handleKey(event, this.results);
  }

  /** @internal */
  onFocusout(): void {
    if (!this.open) this.orca.hideClosingField(this.input);
  }

  /** @internal */
  onListClick(event: Event): void {
    const row = this.results.list.rowOf(event);
    if (!row || !this.isSearching) return;
    // A screen reader's own click moves focus without a press.
    this.input!.focus();
    this.results.choose(row);
  }

  /** @internal */
  onRetry(): void {
    this.input!.focus();
    this.results.retry();
  }

  /** @internal */
  async runChosen(): Promise<void> {
    const command = this.chosen;
    if (!command) return;
    this.chosen = undefined;
    await afterRender();
    command.run();
  }

  /** Once for each opening, when both `open` and the list are there. The dialog is not modal yet. */
  private startSearch(): void {
    if (this.isSearching || !this.open || !this.isActive || !this.hasList) return;
    this.isSearching = true;
    this.orca.start(this.input);
    this.noteShortcuts();
    this.commandsWatcher.watch([this.commands]);
    this.results.start(this.commands ?? this.fallback);
  }

  private stopSearch(): void {
    this.isSearching = false;
    this.orca.stop();
    this.commandsWatcher.stop();
    this.results.stop();
  }

  private choose(command: Command): void {
    this.chosen = command;
    this.open = false;
  }

  private noteShortcuts(): void {
    this.fallback = this.commands || !hasPage() ? [] : this.shortcutCommands.list(this.ownShortcut);
  }

  /** For a palette that is open from the start: the rest of its view has yet to register its shortcuts. */
  private async noteLateShortcuts(): Promise<void> {
    await afterRender();
    this.noteShortcuts();
    if (!this.commands) this.commandsChanged();
  }

  private shortcutFor(keys: string): Entry {
    return {
      keys,
      id: keys,
      inFields: true,
      describe: () => this.ariaLabel || this.label || this.text.paletteLabel,
      isAwake: () => this.isInReach(),
      run: () => {
        this.open = !this.open;
      },
    };
  }

  private isInReach(): boolean {
    const modal = topModal();
    return this.host.isConnected && (!modal || contains(modal, this.host) || contains(modal, this.input));
  }
}
