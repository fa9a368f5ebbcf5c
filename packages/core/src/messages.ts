import { DI, type InterfaceSymbol } from '@aurelia/kernel';
import { warn } from './warn.ts';

/** A built-in string, or a function that words one from its details. */
export type Message = string | ((details: never) => string);

export type Messages = Readonly<Record<string, Message | undefined>>;

export interface IMessages {
  /** Swaps the built-in strings. A missing one is English, so `use({})` goes back to English. */
  use(messages: Messages): void;
  /** A copy of the defaults whose properties follow `use`, and which templates can bind to. */
  for<Defaults extends Messages>(defaults: Defaults): Defaults;
}

class MessageTables implements IMessages {
  private chosen?: Messages;
  private readonly tables = new Map<Messages, Record<string, Message | undefined>>();

  use(messages: Messages): void {
    if (messages != null && typeof messages !== 'object') {
      warn('IMessages.use takes an object of messages, such as a locale.', messages);
      return;
    }
    this.chosen = messages;
    for (const defaults of this.tables.keys()) this.fill(defaults);
  }

  for<Defaults extends Messages>(defaults: Defaults): Defaults {
    return (this.tables.get(defaults) ?? this.fill(defaults)) as Defaults;
  }

  private fill(defaults: Messages): Messages {
    const table = this.tables.get(defaults) ?? {};
    this.tables.set(defaults, table);
    for (const key in defaults) {
      const message = this.chosen?.[key] ?? defaults[key];
      const fits = typeof message === typeof defaults[key];
      if (!fits) warn(`The message ${key} must be a ${typeof defaults[key]}.`, message);
      table[key] = fits ? message : defaults[key];
    }
    return table;
  }
}

export const IMessages: InterfaceSymbol<IMessages> = /* @__PURE__ */ DI.createInterface<IMessages>('IMessages', x =>
  x.singleton(MessageTables),
);
