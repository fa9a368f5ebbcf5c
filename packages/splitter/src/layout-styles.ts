/** What resizing depends on, and so must hold with no stylesheet. `:where` lets the app's own rules win. */
export const layoutStyles: string =
  ':where(.a11y-splitter:not([hidden])){display:grid;position:relative;grid-auto-columns:minmax(0,1fr)}' +
  ':where(.a11y-splitter[data-orientation=vertical]){height:var(--a11y-splitter-height,20rem)}' +
  ':where(.a11y-splitter>:not(.a11y-splitter-bar,dialog,[popover]))' +
  '{position:relative;box-sizing:border-box;min-width:0;min-height:0;overflow:auto}' +
  '.a11y-splitter>[data-collapsed]{visibility:hidden!important;padding:0!important}' +
  ':where(.a11y-splitter-bar:not([hidden])){display:grid}' +
  ':where(.a11y-splitter-divider){min-width:24px;min-height:24px;touch-action:none;cursor:col-resize}' +
  ':where(.a11y-splitter-divider[aria-orientation=horizontal]){cursor:row-resize}' +
  ':where(.a11y-splitter-steps){position:absolute;z-index:10;width:max-content;max-width:100%}';
