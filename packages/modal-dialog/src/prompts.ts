import { asFlag, asText, IMessages } from '@aurelia-a11y/core';
import { type IDialogController, IDialogService } from '@aurelia/dialog';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import template from './prompt-form.html?raw';
import { PromptForm, type PromptKind } from './prompt-form.ts';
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

  private async ask(kind: PromptKind, input: PromptOptions | string | undefined): IDialogController['closed'] {
    const options = typeof input === 'string' ? { title: input } : (input ?? {});
    const read = (key: keyof PromptOptions): string => asText()(options[key], `${key} of IPrompts.${kind}`);
    const [title, description] = [read('title'), read('message')].filter(Boolean);
    const destructive = asFlag()(options.destructive, `destructive of IPrompts.${kind}`);
    const form = new PromptForm(this.text, {
      kind,
      title,
      destructive,
      label: read('label'),
      value: read('value'),
      confirmLabel: read('confirmLabel'),
      cancelLabel: read('cancelLabel'),
    });
    const { dialog } = await this.dialogs.open({
      component: () => form,
      template,
      // Whatever the app's own defaults are.
      renderer: AccessibleDialogRenderer,
      rejectOnCancel: false,
      options: {
        title,
        description,
        alert: kind !== 'prompt',
        dismiss: 'escape',
        modal: true,
        initialFocus: form.firstControl,
      },
    });
    return dialog.closed;
  }
}

export const IPrompts: InterfaceSymbol<IPrompts> = /* @__PURE__ */ DI.createInterface<IPrompts>('IPrompts', x =>
  x.singleton(Prompts),
);
