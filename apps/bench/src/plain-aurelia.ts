import { app } from './aurelia.ts';
import type { Contender } from './contender.ts';

/** The same text and buttons from `repeat.for` alone, with no component and no behaviour. */
export default {
  accordion: app(
    [],
    `
    <div repeat.for="item of items"><h3><button>\${item.label}</button></h3><div hidden>\${item.text}</div></div>`,
  ),

  tabs: app(
    [],
    `
    <div><button repeat.for="item of items">\${item.label}</button></div>
    <div repeat.for="item of items" hidden>\${item.text}</div>`,
  ),

  rows: app(
    [],
    `
    <div repeat.for="item of items"><span>\${item.label}</span> <button>Edit</button> <button>Actions</button></div>`,
  ),
} satisfies Contender;
