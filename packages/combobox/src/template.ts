const chevron =
  '<svg aria-hidden="true" width="16" height="16" viewBox="0 0 16 16" fill="none" stroke="currentColor" stroke-width="1.5"><path d="m4 6 4 4 4-4"/></svg>';

const expands = 'aria-expanded.bind="dropdown.isOpen" aria-controls.bind="listId" disabled.bind="disabled"';

const control = `ref="control" role="combobox" id.bind="inputId || controlId" ${expands} aria-activedescendant.bind="dropdown.activeId"`;

export const template: string = [
  '<label if.bind="label" class="a11y-combobox-label" for.bind="inputId || controlId">${label}</label>',
  '<div class="a11y-combobox-box" ref="dropdown.anchor" data-state.bind="dropdown.state">',
  // A button, so that a <label> names it and a <fieldset> disables it. Safari tabs to one only if it has a tabindex.
  `<button if.bind="selectOnly" class="a11y-combobox-control" type="button" tabindex="0" ${control} aria-required.bind="required || null">`,
  '<span class="a11y-combobox-value" data-placeholder.bind="selectedText ? null : \'\'">${selectedText || placeholder}</span>',
  `${chevron}</button>`,
  '<template else>',
  `<input class="a11y-combobox-control" type="text" ${control} aria-autocomplete="list" autocomplete="off" autocapitalize="none" spellcheck="false"`,
  ' placeholder.attr="placeholder || null" required.bind="required">',
  `<button class="a11y-combobox-toggle" type="button" tabindex="-1" aria-label.bind="text.showOptions" ${expands}>${chevron}</button>`,
  '</template>',
  '</div>',
  // A hidden input is exempt from validation, and so is a button.
  '<input ref="field" type.attr="selectOnly && required ? \'text\' : \'hidden\'" required.bind="selectOnly && required" name.attr="name || null"',
  ' disabled.bind="disabled" tabindex="-1" aria-hidden="true" autocomplete="off">',
  '<div class="a11y-combobox-popup" popover="manual" ref="dropdown.element">',
  '<div class="a11y-combobox-list" role="listbox" tabindex="-1" id.bind="listId" ref="dropdown.list.listbox" hidden.bind="!dropdown.list.entries.length"',
  ' aria-busy.bind="dropdown.state === \'loading\' || null">',
  '<div role="none" ref="dropdown.list.body">',
  '<div repeat.for="row of dropdown.list.rows; contextual: false" class="a11y-combobox-option" role="option" ref="row.element" id.one-time="row.id"',
  ' aria-posinset.bind="row.position" aria-setsize.bind="dropdown.list.entries.length" aria-selected.bind="row.selected"',
  ' aria-disabled.one-time="row.disabled || null" data-active.bind="row.active ? \'\' : null">',
  '<au-slot name="option" expose.bind="row">${row.text}</au-slot>',
  '</div></div></div>',
  '<div if.bind="dropdown.status" class="a11y-combobox-status" data-state.bind="dropdown.state">${text[dropdown.status]}</div>',
  '</div>',
].join('');
