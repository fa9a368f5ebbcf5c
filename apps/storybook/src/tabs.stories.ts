import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { expect, waitFor } from 'storybook/test';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'tabs',
  title: 'Layout/Tabs',
  args: { activation: 'automatic', orientation: 'horizontal' },
  argTypes: {
    activation: { control: 'inline-radio', options: ['automatic', 'manual'] },
    orientation: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
  },
} satisfies Meta;

const story = storiesWith(TabsConfiguration);

/** Arrows move between the tabs, and Tab goes on into the panel. What you type is kept when you switch away. */
export const Basic = story({
  args: { current: 'profile' },
  argTypes: { current: { control: 'inline-radio', options: ['profile', 'billing', 'notifications'] } },
  template: `
    <a11y-tabs active-tab.bind="current" activation.bind="activation" orientation.bind="orientation">
      <div a11y-tab-list aria-label="Account">
        <button a11y-tab="profile">Profile</button>
        <button a11y-tab="billing">Billing</button>
        <button a11y-tab="notifications">Notifications</button>
      </div>
      <div a11y-tab-panel="profile">
        <div class="stack">
          <label class="field">Team name <input value="Support desk"></label>
          <button data-variant="primary">Save changes</button>
        </div>
      </div>
      <div a11y-tab-panel="billing">You are on the Team plan. The next invoice is due on 1 March.</div>
      <div a11y-tab-panel="notifications">
        <div class="stack">
          <label><input type="checkbox" checked> A ticket is assigned to me</label>
          <label><input type="checkbox"> Weekly summary</label>
        </div>
      </div>
    </a11y-tabs>`,
});

/** For plain text, an array is enough. */
export const FromAnArray = story({
  args: {
    tabs: [
      { id: 'overview', label: 'Overview', content: 'A steel desk lamp with a warm, dimmable light.' },
      { id: 'details', label: 'Details', content: 'It is 42 cm tall, and has 2 m of cable.' },
      { id: 'reviews', label: 'Reviews', content: 'No reviews yet.', disabled: true },
      { id: 'delivery', label: 'Delivery', content: 'It ships in two working days.' },
    ],
  },
  template: `<a11y-tabs label="Product" tabs.bind="tabs" activation.bind="activation" orientation.bind="orientation"></a11y-tabs>`,
});

/** When a panel is slow to show, let arrows move focus alone and Enter select. `a11y-tab-content` renders on first showing. */
export const ManualAndLazy = story({
  args: { activation: 'manual' },
  template: `
    <a11y-tabs activation.bind="activation" orientation.bind="orientation">
      <div a11y-tab-list aria-label="Reports">
        <button a11y-tab="week">Week</button>
        <button a11y-tab="month">Month</button>
        <button a11y-tab="year">Year</button>
      </div>
      <div a11y-tab-panel="week">42 tickets were closed this week.</div>
      <div a11y-tab-panel="month"><template a11y-tab-content>187 tickets were closed this month.</template></div>
      <div a11y-tab-panel="year"><template a11y-tab-content="unmount">2,140 tickets were closed this year.</template></div>
    </a11y-tabs>`,
});

/** Up and Down move between the tabs. */
export const Vertical = story({
  args: { orientation: 'vertical' },
  template: `
    <a11y-tabs activation.bind="activation" orientation.bind="orientation">
      <div a11y-tab-list aria-label="Settings">
        <button a11y-tab="general">General</button>
        <button a11y-tab="members">Members</button>
        <button a11y-tab="security">Security</button>
      </div>
      <div a11y-tab-panel="general">The workspace's name, language and time zone.</div>
      <div a11y-tab-panel="members">Twelve members, in three teams.</div>
      <div a11y-tab-panel="security">Two-step sign-in is required of everyone.</div>
    </a11y-tabs>`,
});

class Editor {
  files = ['index.html', 'main.ts', 'app.css'];
  current = 'main.ts';
  private drafts = 0;

  add(): void {
    this.current = `draft-${++this.drafts}.md`;
    this.files.push(this.current);
  }

  close(file: string): void {
    this.files.splice(this.files.indexOf(file), 1);
  }
}

const editor = `
  <div class="stack">
    <a11y-tabs active-tab.bind="current" a11y-close.trigger="close($event.detail.value)"
      activation.bind="activation" orientation.bind="orientation">
      <div a11y-tab-list aria-label="Open files">
        <button repeat.for="file of files" a11y-tab="value.bind: file; closable.bind: files.length > 1">\${file}</button>
      </div>
      <div repeat.for="file of files" a11y-tab-panel.bind="file">
        <label class="field">Contents of \${file} <textarea rows="3"></textarea></label>
      </div>
    </a11y-tabs>
    <button click.trigger="add()">New file</button>
  </div>`;

/** Delete or the close mark asks the app to remove a tab. Selection and focus go to a neighbour. */
export const Dynamic = story({ component: Editor, template: editor });

/** Tabs that do not fit wrap, and the indicator follows. */
export const Wrapping = story({
  component: Editor,
  template: editor,
  play: async ({ canvas, userEvent }) => {
    for (let count = 0; count < 4; count++) await userEvent.click(canvas.getByRole('button', { name: 'New file' }));
    await waitFor(() => expect(canvas.getByRole('tab', { selected: true })).toHaveTextContent('draft-4.md'));
  },
});

/** Inner tabs never change outer ones, even where they share values. */
export const Nested = story({
  template: `
    <a11y-tabs activation.bind="activation" orientation.bind="orientation">
      <div a11y-tab-list aria-label="Guide">
        <button a11y-tab="first">Install</button>
        <button a11y-tab="second">Register</button>
      </div>
      <div a11y-tab-panel="first">
        <a11y-tabs class="card">
          <div a11y-tab-list aria-label="Package manager">
            <button a11y-tab="first">npm</button>
            <button a11y-tab="second">pnpm</button>
          </div>
          <div a11y-tab-panel="first"><code>npm install @aurelia-a11y/tabs</code></div>
          <div a11y-tab-panel="second"><code>pnpm add @aurelia-a11y/tabs</code></div>
        </a11y-tabs>
      </div>
      <div a11y-tab-panel="second">Pass <code>TabsConfiguration</code> to Aurelia.</div>
    </a11y-tabs>`,
});

/** Arrows follow the visual order under an inherited `dir="rtl"`. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar">
      <a11y-tabs activation.bind="activation" orientation.bind="orientation">
        <div a11y-tab-list aria-label="الحساب">
          <button a11y-tab="profile">الملف الشخصي</button>
          <button a11y-tab="billing">الفواتير</button>
          <button a11y-tab="notifications">الإشعارات</button>
        </div>
        <div a11y-tab-panel="profile">اسم الفريق وصورته.</div>
        <div a11y-tab-panel="billing">تستحق الفاتورة التالية في الأول من مارس.</div>
        <div a11y-tab-panel="notifications">اختر ما يصلك بالبريد.</div>
      </a11y-tabs>
    </div>`,
});
