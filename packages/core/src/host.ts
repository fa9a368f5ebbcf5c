import { resolve } from '@aurelia/kernel';
import { INode } from '@aurelia/runtime-html';

/** For a resource's constructor: its element. */
export function resolveHost(): HTMLElement {
  return resolve(INode) as HTMLElement;
}
