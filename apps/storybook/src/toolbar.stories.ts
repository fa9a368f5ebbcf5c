import { MenuConfiguration } from '@aurelia-a11y/menu';
import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'toolbar',
  title: 'Layout/Toolbar',
  parameters: { argDescriptions: { zoom: 'The app’s state. A button is disabled at 50 and at 150.' } },
} satisfies Meta;

const story = storiesWith(ToolbarConfiguration);

/** One Tab stop, with arrows between the buttons. When the focused one is disabled, focus goes to its neighbour. */
export const Basic = story({
  args: { zoom: 125 },
  template: `
    <div class="stack">
      <a11y-toolbar label="View">
        <button click.trigger="zoom = zoom - 25" disabled.bind="zoom <= 50">Zoom out</button>
        <button click.trigger="zoom = zoom + 25" disabled.bind="zoom >= 150">Zoom in</button>
        <hr aria-orientation="vertical" />
        <button click.trigger="zoom = 100">Reset</button>
      </a11y-toolbar>
      <p class="muted" role="status">Zoom: \${zoom}%</p>
    </div>`,
});

/** Each control keeps the keys that it needs. The slider needs all arrows, so Shift+Tab leads back from it. */
export const AnyControls = story({
  register: [
    MenuConfiguration,
    NumberFieldConfiguration,
    SliderConfiguration,
    ToggleConfiguration,
    TooltipConfiguration,
  ],
  args: { styles: ['bold'], size: 16, spacing: 40 },
  template: `
    <a11y-toolbar label="Format">
      <a11y-toggle-group aria-label="Style" value.bind="styles" multiple>
        <button a11y-toggle="bold">Bold</button>
        <button a11y-toggle="italic">Italic</button>
      </a11y-toggle-group>
      <hr aria-orientation="vertical" />
      <select aria-label="Font" a11y-tooltip="The font of the selected text">
        <option>Sans</option>
        <option>Serif</option>
      </select>
      <a11y-number-field aria-label="Size" value.bind="size" min="8" style="width: 8rem"></a11y-number-field>
      <a11y-menu>
        <button au-slot="trigger">More</button>
        <a11y-menu-item a11y-select.trigger="styles = []">Clear formatting</a11y-menu-item>
      </a11y-menu>
      <a11y-slider aria-label="Spacing" value.bind="spacing"></a11y-slider>
    </a11y-toolbar>`,
});

/** Up and Down move between the controls. */
export const Vertical = story({
  template: `
    <a11y-toolbar label="Arrange" orientation="vertical">
      <button>Bring forward</button>
      <button>Send backward</button>
      <hr />
      <button>Group</button>
    </a11y-toolbar>`,
});

/** The first control is at the right, and Left goes on. */
export const RightToLeft = story({
  template: `
    <a11y-toolbar dir="rtl" lang="ar" label="تحرير">
      <button>قص</button>
      <button>نسخ</button>
      <hr aria-orientation="vertical" />
      <button>لصق</button>
    </a11y-toolbar>`,
});
