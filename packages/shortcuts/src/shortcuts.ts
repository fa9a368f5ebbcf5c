import {
  activeElement,
  asFlag,
  asTarget,
  asText,
  contains,
  findTarget,
  IMessages,
  isShown,
  type Target,
  warn,
} from '@aurelia-a11y/core';
import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { topModal } from '@aurelia-a11y/focus/internal';
import { DI, IContainer, type IDisposable, type InterfaceSymbol, optional, resolve } from '@aurelia/kernel';
import { IEventTarget } from '@aurelia/runtime-html';
import { activeKeys, readChoices, type ShortcutChoices } from './choices.ts';
import { openHelp } from './help.ts';
import { addKeySource, type Binding } from './keyboard.ts';
import { asKeys, isCharacterShortcut } from './keys.ts';
import { english } from './messages.ts';

export interface ShortcutDefinition {
  /** In the notation of tinykeys, such as `$mod+k`, `?` or `g i`. */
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

export interface Entry extends Binding {
  id: string;
  describe(): string;
  /** The help dialog's own shortcut, which it does not offer to turn off unless WCAG 2.1.4 demands it. */
  isFixed?: boolean;
}

/** Whether a shortcut that belongs to the element, or with none to the page, can be used now. */
export function isInReach(element?: Element | null): boolean {
  const modal = topModal();
  return element === undefined ? !modal : !!element && isShown(element) && (!modal || contains(modal, element));
}

export class Shortcuts implements IShortcuts {
  helpKeys: string | undefined = '$mod+/';

  private readonly container = resolve(IContainer);
  private readonly text = resolve(IMessages).for(english);
  private readonly entries = new Set<Entry>();
  private readonly listeners = new Set<(choices: ShortcutChoices) => void>();
  private current = readChoices(null);
  private help?: Promise<void>;

  constructor() {
    whileAppRuns(() =>
      addKeySource({
        hasFocus: () => contains(this.container.get(optional(IEventTarget)) as Element | undefined, activeElement()),
        bindings: () =>
          this.all()
            .reverse()
            .flatMap(entry => {
              const keys = activeKeys(this.current, entry);
              return keys ? { ...entry, keys } : [];
            }),
      }),
    );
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
      isAwake: () => isInReach(scope ? findTarget(scope) : undefined),
      run: event => shortcut.run(event),
    });
  }

  add(entry: Entry): IDisposable {
    this.entries.add(entry);
    return { dispose: () => void this.entries.delete(entry) };
  }

  subscribe(listener: (choices: ShortcutChoices) => void): IDisposable {
    this.listeners.add(listener);
    return { dispose: () => void this.listeners.delete(listener) };
  }

  showHelp(): Promise<void> {
    return (this.help ??= openHelp(this.container, this, this.all()).finally(() => (this.help = undefined)));
  }

  private all(): Entry[] {
    const { helpKeys: keys } = this;
    const help: Entry[] = keys
      ? [
          {
            keys,
            id: keys,
            inFields: true,
            isFixed: !isCharacterShortcut(keys),
            describe: () => this.text.shortcutsShowHelp,
            // In a modal, only if it has shortcuts of its own to list.
            isAwake: () => !this.help && (isInReach() || [...this.entries].some(entry => entry.isAwake())),
            run: () => this.showHelp(),
          },
        ]
      : [];
    return [...help, ...this.entries];
  }
}

export const IShortcuts: InterfaceSymbol<IShortcuts> = /* @__PURE__ */ DI.createInterface<IShortcuts>('IShortcuts', x =>
  x.aliasTo(Shortcuts),
);
