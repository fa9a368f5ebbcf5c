import { ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import { kinds } from './kinds.ts';
import type { english } from './messages.ts';
import type { Content } from './options.ts';

const svgNamespace = 'http://www.w3.org/2000/svg';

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
  element.onanimationend = () => element.removeAttribute('data-entering');

  return {
    element,
    render(content) {
      element.dataset.kind = content.kind;
      icon.replaceChildren(createIcon(kinds[content.kind].shape));
      setAttribute(icon, 'aria-label', text[kinds[content.kind].name]);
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
  const svg = document.createElementNS(svgNamespace, 'svg');
  const path = document.createElementNS(svgNamespace, 'path');
  const attributes = {
    viewBox: '0 0 20 20',
    width: 20,
    height: 20,
    fill: 'none',
    stroke: 'currentColor',
    'aria-hidden': true,
  };
  for (const [name, value] of Object.entries(attributes)) setAttribute(svg, name, value);
  path.setAttribute('d', shape);
  svg.append(path);
  return svg;
}
