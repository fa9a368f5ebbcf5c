import type { Contender } from './contender.ts';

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

/** The floor: the least DOM work that shows the same thing, with none of the edge cases. */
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
    const { style } = document.documentElement;
    const dialog = element(
      'dialog',
      {},
      element('h2', {}, 'Edit'),
      element('input', { 'aria-label': 'Name' }),
      element('button', {}, 'Close'),
    );
    const opener = element('button', {}, 'Open');
    opener.onclick = () => {
      Object.assign(style, { overflow: 'hidden', scrollbarGutter: 'stable' });
      dialog.showModal();
    };
    dialog.onclose = () => Object.assign(style, { overflow: '', scrollbarGutter: '' });
    host.append(opener, dialog);
    return () => host.replaceChildren();
  },
} satisfies Contender;
