/** What an app may override, in a layer of its own or in none. A virtual table with no limit would render every row. */
const defaults =
  ':where(a11y-table:not([hidden])){display:block}' +
  ':where(a11y-table[data-virtual]){max-height:max(100vh,60rem)}' +
  ':where(.a11y-table){width:100%}' +
  ':where(.a11y-table-header,.a11y-table-cell[data-pinned],.a11y-column-steps){background:Canvas;color:CanvasText}' +
  ':where(.a11y-table-expander,.a11y-column-step){min-width:24px;min-height:24px}';

/** What scrolling, pinning and resizing depend on. It is in no layer, so that no reset undoes it. */
export const baseStyles: string =
  `@layer a11y.defaults{:where(a11y-table){overflow:auto;isolation:isolate}${defaults}}` +
  '.a11y-table{border-collapse:separate;border-spacing:0}' +
  '.a11y-table[data-fixed]{table-layout:fixed;overflow-wrap:anywhere}' +
  '.a11y-table>thead{position:sticky;top:0;z-index:2}' +
  // What is sticky lies within the scroll padding, and the browser would scroll in vain to show it.
  'a11y-table:has(>*>thead:focus-within){scroll-padding-top:0!important}' +
  'a11y-table:has(>*>*>*>[data-pinned]:focus-within){scroll-padding-inline:0!important}' +
  '.a11y-table-header{position:relative;box-sizing:border-box}' +
  '.a11y-table-header[data-pinned],.a11y-table-cell[data-pinned]{position:sticky;z-index:1}' +
  '.a11y-table-header:has(>.a11y-column-resizer){padding-inline-end:24px}' +
  '.a11y-table-unseen{position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap}' +
  '.a11y-table-branch{display:flex;align-items:center}' +
  '.a11y-table-expander{flex:none;margin-inline-start:min(var(--_depth)*var(--a11y-table-indent,1.25rem),60%)}' +
  '.a11y-column-resizer{position:absolute;inset-block:0;inset-inline-end:0;width:24px}' +
  '.a11y-column-resizer{cursor:col-resize;touch-action:none}' +
  '.a11y-column-steps{position:absolute;top:100%;inset-inline-start:0;z-index:2;display:flex;white-space:nowrap}';
