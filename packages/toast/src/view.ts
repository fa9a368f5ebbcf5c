import { ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import type { english } from './messages.ts';
import type { Content, ToastKind } from './options.ts';

const circle = 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16';

/** Each kind has a shape and a name of its own, so that none depends on colour. */
const kinds = {
  info: ['toastInfo', `${circle}M10 9.5V14M10 6.25v.25`],
  success: ['toastSuccess', `${circle}M6.5 10.25 9 12.75l4.5-5`],
  warning: ['toastWarning', 'M10 2.5 1.5 17h17zM10 8v3.5M10 14v.25'],
  error: ['toastError', 'M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7zM10 6v4.5M10 13.5v.25'],
} as const;

export function nameOfKind(kind: ToastKind, text: typeof english): string {
  return text[kinds[kind][0]];
}

export interface View {
  element: HTMLElement;
  render(content: Content): void;
}

export function createView(text: typeof english, onAction: () => void, onClose: () => void): View {
  const element = createPart('div', 'toast', { role: 'group', tabindex: -1, 'data-entering': '' });
  const icon = createPart('span', 'toast-icon', { role: 'img' });
  const message = createPart('span', 'toast-message');
  const action = createButton('toast-action', onAction);
  const close = createButton('toast-close', onClose);

  close.append(createIcon('m6 6 8 8M14 6l-8 8'));
  element.append(icon, message, close);
  setAttribute(element, 'aria-labelledby', `${ensureId(icon)} ${ensureId(message)}`);
  // Else the entrance would play again each time that the toasts follow a modal.
  element.onanimationend = () => delete element.dataset.entering;

  return {
    element,
    render(content) {
      element.dataset.kind = content.kind;
      icon.replaceChildren(createIcon(kinds[content.kind][1]));
      setAttribute(icon, 'aria-label', nameOfKind(content.kind, text));
      setAttribute(close, 'aria-label', text.toastDismiss);
      message.textContent = content.message;
      action.textContent = content.action?.label ?? '';
      if (!content.action) action.remove();
      else if (!action.parentNode) close.before(action);
    },
  };
}

export function createPart(tag: string, name: string, attributes: Record<string, string | number> = {}): HTMLElement {
  const part = document.createElement(tag);
  part.className = `a11y-${name}`;
  for (const key in attributes) setAttribute(part, key, attributes[key]);
  return part;
}

function createButton(name: string, onClick: () => void): HTMLElement {
  const button = createPart('button', name, { type: 'button' });
  button.onclick = onClick;
  // A click leaves focus, and the caret, where the user is working.
  button.onmousedown = event => event.preventDefault();
  return button;
}

function createIcon(shape: string): Element {
  const [svg, path] = ['svg', 'path'].map(tag => document.createElementNS('http://www.w3.org/2000/svg', tag)) as [
    SVGElement,
    SVGElement,
  ];
  const attributes = {
    viewBox: '0 0 20 20',
    width: 20,
    height: 20,
    fill: 'none',
    stroke: 'currentColor',
    'aria-hidden': true,
  };
  for (const [name, value] of Object.entries(attributes)) setAttribute(svg, name, value);
  setAttribute(svg.appendChild(path), 'd', shape);
  return svg;
}
