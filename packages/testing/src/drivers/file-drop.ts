import { matches } from '@aurelia-a11y/core/internal';
import { descendants, isExposed, type Name, matchesName, pickByName, textOf } from '../find.ts';
import { click } from '../input.ts';
import { settle, waitFor } from '../wait.ts';

export interface FileDropDriver {
  /** The file input. */
  readonly element: HTMLElement;
  /** The names of the files in the list. */
  readonly names: string[];
  /** The messages on screen about files that were refused. */
  readonly refusals: string[];
  /** Drops files on it. The drop is always simulated. */
  drop(...files: File[]): Promise<void>;
  remove(name: Name): Promise<void>;
}

/** Finds a file drop by its label. */
export async function findFileDrop(label?: Name, root: ParentNode = document): Promise<FileDropDriver> {
  const inputs = (): HTMLElement[] =>
    descendants(root).filter(node => matches(node, '.a11y-file-drop-input') && isExposed(node));
  const element = await waitFor(() => pickByName(inputs(), 'file drop', label));
  const host = element.closest('.a11y-file-drop')!;
  const textsOf = (selector: string): string[] => [...host.querySelectorAll(selector)].map(textOf);

  function removeButton(name: Name): HTMLElement {
    const index = textsOf('.a11y-file-drop-name').findIndex(text => matchesName(text, name));
    const button = host.querySelectorAll<HTMLElement>('.a11y-file-drop-remove')[index];
    if (!button) throw new Error(`There is no file named ${String(name)} that can be removed.`);
    return button;
  }

  return {
    element,
    get names() {
      return textsOf('.a11y-file-drop-name');
    },
    get refusals() {
      return textsOf('.a11y-control-message > *');
    },
    async drop(...files) {
      // jsdom has neither DragEvent nor DataTransfer.
      const event = new Event('drop', { bubbles: true, cancelable: true, composed: true });
      const items = files.map(file => ({ kind: 'file', type: file.type, getAsFile: () => file }));
      element.dispatchEvent(Object.assign(event, { dataTransfer: { files, items, types: ['Files'] } }));
      await settle();
    },
    async remove(name) {
      await click(await waitFor(() => removeButton(name)));
    },
  };
}
