import {
  activeElement,
  asFlag,
  asTarget,
  asText,
  contains,
  findTarget,
  IMessages,
  type Target,
  warn,
} from '@aurelia-a11y/core';
import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { DI, IContainer, type IDisposable, type InterfaceSymbol, optional, resolve } from '@aurelia/kernel';
import { IEventTarget } from '@aurelia/runtime-html';
import { activeKeys, readChoices, type ShortcutChoices } from './choices.ts';
import { type Entry, isInReach, isPageInReach } from './entry.ts';
import { openHelp } from './help.ts';
import { addKeySource } from './keyboard.ts';
import { english } from './messages.ts';
import { asKeys, isCharacterShortcut } from './notation.ts';

export interface ShortcutDefinition {
  /** The keys, such as `$mod+k`, `?` or `g i`. */
  keys: string;
  /** What the help dialog calls it. */
  description: string;
  run(event: KeyboardEvent): unknown;
  /** What the user's choices know it by. The default is `keys`. */
  id?: string;
  /** Lets it run while focus is in a text field. A character shortcut never does. */
  inFields?: boolean;
  /** It runs only while this element is shown, and then also in a modal that holds the element. */
  scope?: Target;
}

export interface IShortcuts {
  /** What the user has turned off or remapped. Assign to restore saved choices, and null for the defaults. */
  get choices(): ShortcutChoices;
  set choices(choices: Partial<ShortcutChoices> | null | undefined);
  /** Adds a shortcut until the result is disposed. Of two with the same keys, the later one runs. */
  register(shortcut: ShortcutDefinition): IDisposable;
  /** Reports each change of `choices`, for the app to save. */
  subscribe(listener: (choices: ShortcutChoices) => void): IDisposable;
  /** Opens the help dialog, and resolves once it has closed. */
  showHelp(): Promise<void>;
}

export class Shortcuts implements IShortcuts {
  helpKeys: string | undefined = '$mod+/';
  /** What the app has registered, oldest first. */
  readonly entries: Set<Entry> = new Set();

  private readonly container = resolve(IContainer);
  private readonly text = resolve(IMessages).for(english);
  private readonly listeners = new Set<(choices: ShortcutChoices) => void>();
  private current = readChoices(null);
  private help?: Promise<void>;

  constructor() {
    whileAppRuns(() => addKeySource({ hasFocus: () => this.hasFocus(), bindings: () => this.activeEntries() }));
  }

  get choices(): ShortcutChoices {
    return this.current;
  }

  set choices(choices: Partial<ShortcutChoices> | null | undefined) {
    const next = readChoices(choices);
    // A listener that saves to a store may hand the same choices back.
    if (JSON.stringify(next) === JSON.stringify(this.current)) return;
    this.current = next;
    for (const listener of [...this.listeners]) listener(next);
  }

  register(shortcut: ShortcutDefinition): IDisposable {
    if (!shortcut?.keys || typeof shortcut.run !== 'function') {
      warn('IShortcuts.register needs keys and a run function.', shortcut);
      return { dispose() {} };
    }
    const keys = asKeys()(shortcut.keys, 'keys of a shortcut');
    if (!keys) return { dispose() {} };
    if (!shortcut.description) warn(`The shortcut "${keys}" has no description. Give it one for the help dialog.`);
    const scope = asTarget()(shortcut.scope, 'scope of a shortcut');
    return this.add({
      keys,
      id: asText()(shortcut.id, 'id of a shortcut') || keys,
      inFields: asFlag()(shortcut.inFields, 'inFields of a shortcut'),
      // Read late, so that a getter can follow the app's language.
      describe: () => asText()(shortcut.description, 'description of a shortcut') || keys,
      isAwake: () => (scope ? isInReach(findTarget(scope)) : isPageInReach()),
      run: event => shortcut.run(event),
    });
  }

  add(entry: Entry): IDisposable {
    this.entries.add(entry);
    return { dispose: () => this.entries.delete(entry) };
  }

  subscribe(listener: (choices: ShortcutChoices) => void): IDisposable {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  showHelp(): Promise<void> {
    this.help ??= openHelp(this.container, this, this.allEntries()).finally(() => {
      this.help = undefined;
    });
    return this.help;
  }

  private hasFocus(): boolean {
    const appHost = this.container.get(optional(IEventTarget)) as Element | undefined;
    return contains(appHost, activeElement());
  }

  /** Those that are on, with the user's keys, newest first. */
  private activeEntries(): Entry[] {
    const newestFirst = this.allEntries().reverse();
    return newestFirst.flatMap(entry => {
      const keys = activeKeys(this.current, entry);
      return keys ? { ...entry, keys } : [];
    });
  }

  private allEntries(): Entry[] {
    return this.helpKeys ? [this.helpEntry(this.helpKeys), ...this.entries] : [...this.entries];
  }

  private helpEntry(keys: string): Entry {
    return {
      keys,
      id: keys,
      inFields: true,
      isFixed: !isCharacterShortcut(keys),
      describe: () => this.text.shortcutsShowHelp,
      // In a modal, only if it has shortcuts of its own to list.
      isAwake: () => !this.help && (isPageInReach() || [...this.entries].some(entry => entry.isAwake())),
      run: () => this.showHelp(),
    };
  }
}

export const IShortcuts: InterfaceSymbol<IShortcuts> = /* @__PURE__ */ DI.createInterface<IShortcuts>('IShortcuts', x =>
  x.aliasTo(Shortcuts),
);
