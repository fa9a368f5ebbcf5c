import { ancestry } from '@aurelia-a11y/core';
import { childrenOf, isElement, matches } from '@aurelia-a11y/core/internal';

/** What a list knows of a handle. */
export interface Handle {
  readonly button: HTMLButtonElement;
  /** The name of its item, if the app gave one. */
  readonly label: string;
  /** The name that is spoken. */
  itemName: string;
  isLifted: boolean;
}

export interface Row {
  element: HTMLElement;
  handle?: Handle;
}

export interface Rows {
  parent: HTMLElement;
  /** In the order of the array, if there are as many as it has items. */
  rows: Row[];
}

const longestName = 80;
/** Their text is no part of a row's name. */
const unnamed = 'button,select,textarea,style,script,ul,ol,[hidden],[aria-hidden=true]';
/** These may stand within a word. */
const inline = 'b,i,u,s,em,strong,mark,sub,sup';

/** The rows are the children of the element where the handles part ways, such as a table's `<tbody>`. */
export function findRows(list: HTMLElement, handles: Iterable<Handle>, count: number): Rows {
  const paths = [...handles].map(handle => ({ handle, path: pathWithin(list, handle.button) }));
  const [first] = paths;
  let depth = 0;
  const isShared = (): boolean => paths.every(({ path }) => path[depth] === first!.path[depth]);
  while (paths.length > 1 && isShared()) depth++;

  const parent = first?.path[depth - 1] ?? list;
  const handleIn = new Map(paths.map(({ handle, path }) => [path[depth], handle]));
  const rows = childrenOf(parent).map(element => ({ element, handle: handleIn.get(element) }));
  // A child with no handle is an item that only makes way, or else no item, such as a heading.
  return { parent, rows: rows.length === count ? rows : rows.filter(row => row.handle) };
}

/** From the list's child down to the element. */
function pathWithin(list: HTMLElement, element: HTMLElement): HTMLElement[] {
  const path = ancestry(element);
  return path.slice(0, path.indexOf(list)).reverse();
}

/** The start of the row's text, else of what its first text field holds. */
export function nameOf(row: HTMLElement): string {
  const field = row.querySelector<HTMLInputElement>('input:not([type]),input[type=text],textarea');
  const text = textIn(row).trim() || field?.value || '';
  const name = text.replace(/\s+/g, ' ');
  return name.length > longestName ? `${[...name].slice(0, longestName).join('')}…` : name;
}

function textIn(element: Element): string {
  return [...(element.shadowRoot ?? element).childNodes].map(textOf).join('');
}

function textOf(node: Node): string {
  if (!isElement(node)) return node.nodeType === node.TEXT_NODE ? node.nodeValue! : '';
  if (matches(node, unnamed)) return ' ';
  const assigned = (node as Partial<HTMLSlotElement>).assignedNodes?.();
  const text = node.getAttribute('alt') ?? assigned?.map(textOf).join('') ?? textIn(node);
  return matches(node, inline) ? text : ` ${text} `;
}
