import { addMissing } from './patch.ts';

/** Adds the properties that mirror an attribute. */
export function addReflection(): void {
  addMissing(HTMLElement.prototype, {
    get inert() {
      return this.hasAttribute('inert');
    },
    set inert(value: boolean) {
      this.toggleAttribute('inert', value);
    },
    get isContentEditable(): boolean {
      const editor = this.closest('[contenteditable]');
      return !!editor && editor.getAttribute('contenteditable') !== 'false';
    },
  });
  for (const name of ['popover', 'role']) reflect(name, name);
  const states = 'Busy Checked Current Disabled Expanded HasPopup Hidden Invalid Label Live Modal Pressed Selected';
  for (const state of states.split(' ')) reflect(`aria${state}`, `aria-${state.toLowerCase()}`);
}

function reflect(property: string, attribute: string): void {
  if (property in HTMLElement.prototype) return;
  Object.defineProperty(HTMLElement.prototype, property, {
    configurable: true,
    get(this: HTMLElement) {
      return this.getAttribute(attribute);
    },
    set(this: HTMLElement, value: string | null) {
      if (value == null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}
