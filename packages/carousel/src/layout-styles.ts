/** What scrolling depends on, and so must hold with no stylesheet. `:where` lets the app's own rules win. */
export const layoutStyles: string =
  ':where(.a11y-carousel:not([hidden])){display:grid;grid-template-columns:minmax(0,1fr)}' +
  ':where(.a11y-carousel-viewport){display:flex;position:relative;overflow:auto hidden;scroll-snap-type:x mandatory}' +
  ':where(.a11y-carousel-viewport>*){flex:0 0 100%;box-sizing:border-box;min-width:0;scroll-snap-align:start}' +
  '.a11y-carousel-viewport[data-dragged]{scroll-snap-type:none;-webkit-user-select:none;user-select:none}';
