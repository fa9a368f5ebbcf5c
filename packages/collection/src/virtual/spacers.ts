import { setAttribute } from '@aurelia-a11y/core/internal';

/** Empty space in place of rows that are not rendered. */
export interface Gap {
  height: number;
  /** The row that follows it. With none, the gap ends the body. */
  before?: HTMLElement;
}

/** The elements that hold gaps open. A table row takes no margin, so a gap must be an element. */
export class Spacers {
  private readonly body: HTMLElement;
  private readonly elements: HTMLElement[] = [];

  constructor(body: HTMLElement) {
    this.body = body;
  }

  place(gaps: readonly Gap[]): void {
    const { body, elements } = this;
    for (const spare of elements.splice(gaps.length)) spare.remove();
    gaps.forEach(({ height, before }, index) => {
      elements[index] ??= this.create();
      const spacer = elements[index];
      spacer.style.height = `${height}px`;
      if (before) {
        if (before.previousElementSibling !== spacer) before.before(spacer);
      } else if (body.lastElementChild !== spacer) body.append(spacer);
    });
  }

  private create(): HTMLElement {
    const { localName, ownerDocument } = this.body;
    const isTable = localName === 'tbody';
    const spacer = ownerDocument.createElement(isTable ? 'tr' : 'div');
    const parts = [spacer];
    // WebKit gives a row with no cell no height.
    if (isTable) parts.push(spacer.appendChild(ownerDocument.createElement('td')));
    for (const { style } of parts) style.cssText = 'flex:none;margin:0;padding:0;border:0;background:none';
    setAttribute(spacer, 'aria-hidden', true);
    return spacer;
  }
}
