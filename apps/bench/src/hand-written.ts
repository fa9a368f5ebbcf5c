import type { Contender } from './contender.ts';

const optionsInView = 10;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const name in attributes) created.setAttribute(name, attributes[name]!);
  created.append(...children);
  return created;
}

function panelOf(control: Element): HTMLElement {
  return document.getElementById(control.getAttribute('aria-controls')!)!;
}

/** Shows an error under the field and in the summary, until the user types. */
function showError(input: HTMLInputElement, summary: HTMLElement): void {
  const message = element('div', {}, input.validationMessage);
  const entry = element('li', {}, element('a', { href: `#${input.id}` }, input.validationMessage));
  input.ariaInvalid = 'true';
  input.after(message);
  summary.append(entry);
  input.oninput = () => {
    input.ariaInvalid = null;
    message.remove();
    entry.remove();
  };
}

/** The bare page: the least DOM work that shows the same thing, with none of the edge cases. */
export default {
  accordion(host, items) {
    host.append(
      ...items.map(({ id, label, text }) =>
        element(
          'div',
          {},
          element('h3', {}, element('button', { 'aria-expanded': 'false', 'aria-controls': id }, label)),
          element('div', { id, hidden: '' }, text),
        ),
      ),
    );
    host.onclick = ({ target }) => {
      const panel = panelOf(target as Element);
      panel.hidden = !panel.hidden;
      (target as Element).ariaExpanded = String(!panel.hidden);
    };
    return () => host.replaceChildren();
  },

  tabs(host, items) {
    const tabs = items.map(({ id, label }) =>
      element('button', { role: 'tab', 'aria-selected': 'false', 'aria-controls': id, tabindex: '-1' }, label),
    );
    const mark = (tab: HTMLElement, selected: boolean): void => {
      Object.assign(tab, { ariaSelected: String(selected), tabIndex: selected ? 0 : -1 });
      panelOf(tab).hidden = !selected;
    };
    host.append(
      element('div', { role: 'tablist' }, ...tabs),
      ...items.map(({ id, text }) => element('div', { id, role: 'tabpanel', hidden: '' }, text)),
    );
    mark(tabs[0]!, true);
    host.onkeydown = ({ target }) => {
      const next = (target as Element).nextElementSibling as HTMLElement;
      mark(target as HTMLElement, false);
      mark(next, true);
      next.focus();
    };
    return () => host.replaceChildren();
  },

  dialog(host) {
    const dialog = element(
      'dialog',
      {},
      element('h2', {}, 'Edit'),
      element('input', { 'aria-label': 'Name' }),
      element('button', {}, 'Close'),
    );
    const opener = element('button', {}, 'Open');
    opener.onclick = () => dialog.showModal();
    host.append(opener, dialog);
    return () => host.replaceChildren();
  },

  combobox(host, items) {
    const input = element('input', { role: 'combobox', 'aria-label': 'Item' });
    const list = element('div', { role: 'listbox', style: 'position: absolute' });
    input.oninput = () => {
      const matches = items.filter(item => item.label.toLowerCase().includes(input.value));
      const options = matches
        .slice(0, optionsInView)
        .map(({ label }, index) =>
          element(
            'div',
            { role: 'option', 'aria-posinset': `${index + 1}`, 'aria-setsize': `${matches.length}` },
            label,
          ),
        );
      list.replaceChildren(...options);
    };
    host.append(input, list);
    return () => host.replaceChildren();
  },

  form(host, items) {
    const fields = items.map(({ id, label }) =>
      element('div', {}, element('label', { for: id }, label), element('input', { id, required: '' })),
    );
    const summary = element('ul', {});
    const form = element('form', { novalidate: '' }, summary, ...fields, element('button', {}, 'Save'));
    form.onsubmit = event => {
      event.preventDefault();
      for (const input of form.querySelectorAll('input')) showError(input, summary);
    };
    host.append(form);
    return () => host.replaceChildren();
  },
} satisfies Contender;
