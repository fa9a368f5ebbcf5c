import { controlParsers, FormValue, labelPart, localeOf, TypedText } from '@aurelia-a11y/control/internal';
import { IMessages, uniqueId } from '@aurelia-a11y/core';
import { parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { CustomElement } from '@aurelia/runtime-html';

const label = '<label if.bind="label" for.bind="inputId || id">${label}</label>';

function define(name: string, template: string, type: new () => object) {
  const bindables = parsedBindables(name, { ...controlParsers(), value: input => input }, 'value');
  return CustomElement.define({ name, bindables, template: label + template }, type);
}

class Sample {
  value;
  name = '';
  required = false;
  disabled = false;
  readonly = false;
  id = uniqueId();
  host = resolveHost();
  part!: HTMLInputElement;
  stopLabelling?: () => void;
}

const english = { notWhole: 'Enter a whole number, such as 12.' };

/** A whole number up to 5,000, which is typed. */
export const Count = define(
  'test-count',
  `<input ref="typed.input" id.bind="inputId || id" required.bind="required" disabled.bind="disabled"
    readonly.bind="readonly">
  <input type="hidden" ref="form.field">
  <div aria-live="polite" ref="typed.display"></div>`,
  class extends Sample {
    text = resolve(IMessages).for(english);
    form = new FormValue(this, { onReset: () => this.typed.showValue() });
    typed = new TypedText<number>({
      messages: this.text,
      value: () => this.value,
      commit: value => this.form.commit(value),
      parse: text => (/^\d+$/.test(text) ? { value: Number(text) } : { problem: this.text.notWhole }),
      format: value => value.toLocaleString(localeOf(this.host)),
      check: value => (value > 5000 ? 'Enter 5,000 or less.' : undefined),
    });

    attached() {
      this.form.attach();
      this.typed.attach();
      this.stopLabelling = labelPart(this.host, this.typed.input);
    }

    detaching() {
      this.form.detach();
      this.typed.detach();
      this.stopLabelling?.();
    }

    propertiesChanged() {
      this.form.update();
      this.typed.update();
    }
  },
);

/** A list with no native input: each letter that is pressed joins it. */
export const Letters = define(
  'test-letters',
  `<div ref="part" role="group" data-a11y-control id.bind="inputId || id" tabindex.attr="form.isDisabled ? null : 0"
    data-empty.bind="value.length ? null : ''" keydown.trigger="add($event.key)">\${value.join('')}</div>
  <input type="hidden" ref="form.field">`,
  class extends Sample {
    form = new FormValue(this, { focusTarget: () => this.part });

    attached() {
      this.form.attach();
      this.stopLabelling = labelPart(this.host, this.part);
    }

    detaching() {
      this.form.detach();
      this.stopLabelling?.();
    }

    propertiesChanged() {
      this.form.update();
    }

    add(key: string) {
      if (key.length === 1) this.form.commit([...this.value, key]);
    }
  },
);
