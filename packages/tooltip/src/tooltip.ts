import { asText, warn } from '@aurelia-a11y/core';
import { hasPage, matches, parsedBindables, queryDeep, resolveHost } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { Attention, firstEvents } from './attention.ts';
import { ITooltipOptions } from './options.ts';
import { Tip } from './tip.ts';

const controls = 'a,button,input,select,textarea,summary,[tabindex],[contenteditable]';

/** A short text that describes its element, and shows on hover, on keyboard focus and on a long press. */
export class Tooltip {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-tooltip',
    noMultiBindings: true,
    bindables: parsedBindables('a11y-tooltip', { value: asText() }),
  };

  /** The text. While it is empty there is no tooltip. */
  value: string = '';

  private readonly host = resolveHost();
  private readonly options = resolve(ITooltipOptions);
  private tip?: Tip;
  /** Made on first use, since a table may have a tooltip in each row. */
  private attention?: Attention;

  /** @internal */
  attached(): void {
    this.tip = new Tip(this.findControl());
    this.tip.setText(this.value);
    if (!hasPage()) return;
    for (const type of firstEvents) this.host.addEventListener(type, this);
  }

  /** @internal */
  detaching(): void {
    for (const type of firstEvents) this.host.removeEventListener(type, this);
    this.attention?.dispose();
    this.attention = undefined;
    this.tip?.dispose();
    this.tip = undefined;
  }

  /** @internal */
  valueChanged(): void {
    if (!this.value.trim()) this.attention?.hide();
    this.tip?.setText(this.value);
  }

  /** @internal */
  handleEvent(event: Event): void {
    this.attention ??= new Attention(this.host, this.tip!, this.options);
    this.attention.handle(event);
  }

  /** The host, or the control that it wraps. */
  private findControl(): HTMLElement {
    const { host } = this;
    const control = matches(host, controls) ? host : queryDeep(host, controls);
    // A role, as on a tab, may bring its tabindex later.
    if (!control && !host.hasAttribute('role')) {
      warn('a11y-tooltip cannot be reached by keyboard. Put it on a control, or add tabindex="0".', host);
    }
    return control ?? host;
  }
}
