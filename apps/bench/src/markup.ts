import { commands } from './contender.ts';

/** What an app writes, be the resources ours or empty ones. */
export const markup = {
  accordion: `
    <a11y-accordion>
      <a11y-accordion-item repeat.for="item of items" title.bind="item.label">\${item.text}</a11y-accordion-item>
    </a11y-accordion>`,

  tabs: `
    <a11y-tabs>
      <div a11y-tab-list aria-label="Items"><button repeat.for="item of items" a11y-tab.bind="item.id">\${item.label}</button></div>
      <div repeat.for="item of items" a11y-tab-panel.bind="item.id">\${item.text}</div>
    </a11y-tabs>`,

  rows: `
    <div repeat.for="item of items">
      <span>\${item.label}</span>
      <button a11y-tooltip="Edit this row">Edit</button>
      <a11y-menu lazy>
        <button au-slot="trigger">Actions</button>
        ${commands.map(command => `<a11y-menu-item>${command}</a11y-menu-item>`).join('')}
      </a11y-menu>
    </div>`,
};
