import { expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import base from '../../../packages/theme/src/base.css?inline';
import tokens from '../../../packages/theme/src/tokens.css?inline';
import { findLookFaults } from '../index.ts';

async function faultsOf(html: string) {
  await page.viewport(1200, 900);
  const host = document.body.appendChild(document.createElement('div'));
  host.setHTMLUnsafe(`<style>:root { color-scheme: light dark } ${tokens}${base}</style>${html}`);
  host.querySelector<HTMLElement>('[popover]')?.showPopover();
  onTestFinished(() => host.remove());
  return (await findLookFaults()).join('\n');
}

const links = '<a href="#" style="display: block; height: 3rem">Link</a>'.repeat(20);
const options = (style: string) => `
  <input aria-label="City" role="combobox" aria-activedescendant="oslo">
  <div role="listbox"><div role="option" id="oslo" style="${style}">Oslo</div><div role="option">Rome</div></div>`;

test('a sound page has no faults', async () => {
  expect(
    await faultsOf(`
    <p>Text with a <a href="#">link</a>.</p>
    <button aria-pressed="true">Bold</button> <button aria-disabled="true">Cut</button>
    <label><input type="checkbox"> Remember</label> <input aria-label="Name" placeholder="Name" aria-invalid="true">
    <span class="a11y-visually-hidden">A long text for screen readers alone</span>
    ${options('outline: 2px solid transparent')}${links}`),
  ).toBe('');
});

test.each([
  ['pale text', '<p style="color: #888">Text</p>', /^light: .*the text has a contrast of 3\.54/m],
  ['dark text in the dark scheme', '<p style="color: #333">Text</p>', /^dark: .*the text has a contrast/m],
  ['faded text', '<div style="opacity: 0.4"><p>Text</p></div>', /the text has a contrast/],
  [
    'pale text in a shadow root',
    '<div><template shadowrootmode="open"><p style="color: #aaa">Text</p></template></div>',
    /the text has a contrast/,
  ],
  [
    'a pale placeholder',
    '<style>::placeholder { color: #bbb }</style><input placeholder="Name">',
    /the text has a contrast/,
  ],
  ['a pale edge on an input', '<input style="border-color: #ddd">', /^light: .*the edge has a contrast/m],
  ['a pale icon', '<button aria-label="Close" style="color: #ddd"></button>', /^light: .*the icon has a contrast/m],
  [
    'a pale focus ring',
    '<button style="--a11y-focus-color: #ddd">Save</button>',
    /^light: .*the focus ring has a contrast/m,
  ],
  ['a thin focus ring', '<button style="--a11y-focus-width: 1px">Save</button>', /thinner than 2 px/],
  [
    'a focus ring that is a shadow',
    '<button style="outline: none; box-shadow: 0 0 0 2px">Save</button>',
    /^forced colours: .*no outline/m,
  ],
  [
    'a selection that is a background',
    '<style>[aria-selected=true] { background: #88f4 }</style><div role="tab" aria-selected="true">A</div><div role="tab" aria-selected="false">B</div>',
    /^forced colours: .*aria-selected does not show/m,
  ],
  [
    'an active option that is a background',
    options('background: #88f4'),
    /^forced colours: .*the active option does not show/m,
  ],
  [
    'a popup with a shadow for an edge',
    '<div popover style="border: 0; box-shadow: 0 0 9px">Text</div>',
    /the popup has no edge/,
  ],
  [
    'a masked icon',
    `<div style="height: 1rem; background: red; mask: url('data:image/svg+xml,')"></div>`,
    /the icon is blank/,
  ],
  ['a transition', '<p style="transition: translate 1s">Text</p>', /^reduced motion: .*still moves/m],
  [
    'an animation',
    '<style>p::after { content: ""; animation: spin 1s infinite }</style><p>Text</p>',
    /::after: still moves/,
  ],
  ['a wide box', '<p style="width: 400px">Text</p>', /^320 px: the page is \d+ px wide/m],
  ['a wide popup', '<div popover style="width: 400px">Text</div>', /^320 px: .*leaves the screen/m],
  [
    'text that scrolls sideways',
    '<div style="overflow: auto"><p style="width: 400px">Text</p></div>',
    /^320 px: .*scrolls sideways/m,
  ],
  [
    'a snapping panel that is too wide',
    '<div style="overflow: auto; scroll-snap-type: x mandatory"><p style="width: 400px">Text</p></div>',
    /^320 px: .*scrolls sideways/m,
  ],
  ['text sized in px', '<p style="font-size: 16px">Text</p>', /^200% text: .*did not double/m],
  ['a height in px', '<p style="height: 24px; overflow: hidden">Text</p>', /^200% text: .*does not fit/m],
  [
    'a width with no room',
    '<p style="width: 10ch; overflow: hidden; white-space: nowrap">0000000000</p>',
    /^text spacing.*does not fit/m,
  ],
  [
    'a small target',
    '<button aria-label="Close" style="min-height: 0; height: 20px"></button>',
    /the target is 36 by 20 px/,
  ],
  [
    'a sticky bar over focus',
    `<div style="position: sticky; top: 0; height: 150px">Bar</div>${links}`,
    /has focus behind <div> "Bar"/,
  ],
  ['focus off the screen', '<button style="position: fixed; top: -100px">Skip</button>', /has focus off the screen/],
])('%s is found', async (_, html, fault) => {
  expect(await faultsOf(html)).toMatch(fault);
});
