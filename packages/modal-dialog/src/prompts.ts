import { asFlag, asText, IMessages } from '@aurelia-a11y/core';
import { type IDialogController, IDialogService } from '@aurelia/dialog';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import { AccessibleDialogRenderer } from './renderer.ts';

export interface AlertOptions {
  /** Names the dialog. Without it, the message does. */
  title?: string;
  message?: string;
  confirmLabel?: string;
}

export interface ConfirmOptions extends AlertOptions {
  cancelLabel?: string;
  /** Marks the confirming button as dangerous, and starts on Cancel. */
  destructive?: boolean;
}

export interface PromptOptions extends ConfirmOptions {
  /** Names the field. Without it, the title does. */
  label?: string;
  /** The text that the field starts with. */
  value?: string;
}

export interface IPrompts {
  /** Tells the user something, and resolves once they have closed it. */
  alert(options: AlertOptions | string): Promise<void>;
  /** True if the user confirms. Any other way of closing gives false. */
  confirm(options: ConfirmOptions | string): Promise<boolean>;
  /** The text that the user entered, or null if they did not confirm. */
  prompt(options: PromptOptions | string): Promise<string | null>;
}

type Kind = keyof IPrompts;

const template = `<form submit.trigger:prevent="$dialog.ok(field.value)" class="a11y-prompt">
  <label if.bind="kind === 'prompt'" class="a11y-prompt-field">\${label}
    <input ref="field" value.one-time="value" aria-label.bind="label ? null : title" focus.trigger="selectOnce()">
  </label>
  <div class="a11y-dialog-footer">
    <button if.bind="kind !== 'alert'" type="button" click.trigger="$dialog.cancel()">\${cancelLabel || text.promptCancel}</button>
    <button type="submit" data-variant.bind="destructive ? 'danger' : 'primary'">\${confirmLabel || text.promptConfirm}</button>
  </div>
</form>`;

class Prompts implements IPrompts {
  private readonly dialogs = resolve(IDialogService);
  private readonly text = resolve(IMessages).for(english);

  async alert(options: AlertOptions | string): Promise<void> {
    await this.ask('alert', options);
  }

  async confirm(options: ConfirmOptions | string): Promise<boolean> {
    return (await this.ask('confirm', options)).status === 'ok';
  }

  async prompt(options: PromptOptions | string): Promise<string | null> {
    const { status, value } = await this.ask('prompt', options);
    return status === 'ok' ? (value as string) : null;
  }

  private async ask(kind: Kind, input: PromptOptions | string | undefined): IDialogController['closed'] {
    const options = typeof input === 'string' ? { title: input } : (input ?? {});
    const read = (key: keyof PromptOptions): string => asText()(options[key], `${key} of IPrompts.${kind}`);
    const [title, description] = [read('title'), read('message')].filter(Boolean);
    const destructive = asFlag()(options.destructive, `destructive of IPrompts.${kind}`);
    let isSelected = false;
    const content = {
      kind,
      title,
      destructive,
      text: this.text,
      field: undefined as HTMLInputElement | undefined,
      label: read('label'),
      value: read('value'),
      confirmLabel: read('confirmLabel'),
      cancelLabel: read('cancelLabel'),
      selectOnce(): void {
        if (!isSelected) this.field!.select();
        isSelected = true;
      },
    };
    const { dialog } = await this.dialogs.open({
      component: () => content,
      template,
      // Whatever the app's own defaults are.
      renderer: AccessibleDialogRenderer,
      rejectOnCancel: false,
      options: {
        title,
        description,
        alert: kind !== 'prompt',
        dismiss: 'escape',
        initialFocus: kind === 'prompt' ? 'input' : destructive ? 'button' : '[type=submit]',
      },
    });
    return dialog.closed;
  }
}

export const IPrompts: InterfaceSymbol<IPrompts> = /* @__PURE__ */ DI.createInterface<IPrompts>('IPrompts', x =>
  x.singleton(Prompts),
);
