import { describeOptions, foldFor, type OptionEntry } from '@aurelia-a11y/collection/internal';
import { OptionRequest, type SearchState } from '@aurelia-a11y/combobox/internal';
import { localeOf } from '@aurelia-a11y/control/internal';
import { warn } from '@aurelia-a11y/core';
import { type Command, type CommandSource, isCommand } from './command.ts';
import { CommandIndex } from './command-index.ts';

/** While loading there are no entries to report: the last ones stand. */
type Report = (state: SearchState, entries?: readonly OptionEntry[]) => void;

/** Finds the commands for a query, in an array or from a function. Only the latest query is ever answered. */
export class CommandSearch {
  /** How many commands the results were drawn from. */
  total = 0;

  private readonly host: HTMLElement;
  private readonly report: Report;
  private source: CommandSource = [];
  private index?: CommandIndex;
  private request?: OptionRequest;
  private hasWarned = false;

  constructor(host: HTMLElement, report: Report) {
    this.host = host;
    this.report = report;
  }

  use(source: CommandSource): void {
    this.cancel();
    this.source = source;
    this.index = undefined;
  }

  run(query: string, delay: number): void {
    const { source } = this;
    this.cancel();
    if (typeof source !== 'function') {
      this.index ??= new CommandIndex(this.commandsAmong(source), foldFor(localeOf(this.host)));
      this.total = this.index.size;
      return this.report('ready', describe(this.index.find(query)));
    }
    this.report('loading');
    this.request = new OptionRequest(source, 'commands function of a11y-command-palette', query, delay, answer => {
      const commands = this.commandsAmong(answer ?? []);
      this.request = undefined;
      this.total = commands.length;
      this.report(answer ? 'ready' : 'failed', describe(commands));
    });
  }

  private cancel(): void {
    this.request?.abort();
    this.request = undefined;
  }

  private commandsAmong(items: readonly unknown[]): Command[] {
    const unsound = items.find(item => item != null && !isCommand(item));
    if (unsound !== undefined && !this.hasWarned) {
      this.hasWarned = true;
      warn('A command of a11y-command-palette is left out. Give it a label and a run function.', unsound, this.host);
    }
    return items.filter(isCommand);
  }
}

/** A group stands where its first command does, so the best match stays first. */
function describe(commands: readonly Command[]): OptionEntry[] {
  return describeOptions(commands, { textOf: 'label', groupOf: 'group' });
}
