import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'navigation',
  title: 'Navigation/Breadcrumbs, pages and site menu',
} satisfies Meta;

const story = storiesWith(NavigationConfiguration);

/** Your own links, of which the last is marked as the current page. Here they lead nowhere. */
export const Breadcrumbs = story({
  template: `
    <a11y-breadcrumbs click.trigger:prevent>
      <a href="#home">Home</a>
      <a href="#tickets">Tickets</a>
      <a href="#printer">Printer jams</a>
    </a11y-breadcrumbs>`,
});

/** Past `max`, the middle folds behind a button, which moves focus to the first link that it reveals. */
export const FoldedBreadcrumbs = story({
  args: { max: 3 },
  template: `
    <a11y-breadcrumbs label="Folder" max.bind="max" click.trigger:prevent>
      <a repeat.for="name of ['Drive', 'Teams', 'Support', 'Reports', '2025']" href="#\${name}">\${name}</a>
      <span>March</span>
    </a11y-breadcrumbs>`,
});

/** `total` counts items. The row keeps its length, so Next stays under the pointer. */
export const Pagination = story({
  args: { page: 6, total: 240, pageSize: 20, siblings: 1 },
  template: `
    <div class="stack">
      <p class="muted">Orders from number \${(page - 1) * pageSize + 1}</p>
      <a11y-pagination page.bind="page" total.bind="total" page-size.bind="pageSize" siblings.bind="siblings">
      </a11y-pagination>
    </div>`,
});

/** With `href-of` each page has an address, which can be shared or opened in a new tab. */
export const PaginationByLinks = story({
  template: `
    <a11y-pagination label="Search results" total="42" href-of.bind="page => '#results-' + page" click.trigger:prevent>
    </a11y-pagination>`,
});

const site = `
    <a11y-nav-menu label="Main" click.trigger:prevent>
      <a href="#home">Home</a>
      <a11y-nav-panel label="Products">
        <a href="#desk">Help desk</a>
        <a href="#chat" aria-current="page">Live chat</a>
        <a href="#knowledge">Knowledge base</a>
      </a11y-nav-panel>
      <a11y-nav-panel label="Company">
        <a href="#about">About us</a>
        <a href="#jobs">Jobs</a>
      </a11y-nav-panel>
      <a href="#pricing">Pricing</a>
    </a11y-nav-menu>`;

/** A panel opens by click, key or a resting mouse. The one that holds the current page is underlined. */
export const NavMenu = story({ template: site });

export const NavMenuOpen = story({
  tags: ['!dev'],
  template: site,
  async play({ userEvent }) {
    await userEvent.click(await screen.findByRole('button', { name: 'Products' }, patience));
    await waitFor(() => expect(screen.getByRole('link', { name: 'Live chat' })).toBeVisible(), patience);
  },
});

/** Separators, steps and arrow keys are mirrored, and numbers follow the language. */
export const RightToLeft = story({
  template: `
    <div dir="rtl" lang="ar-EG" class="stack" click.trigger:prevent>
      <a11y-nav-menu label="الرئيسية">
        <a href="#home" aria-current="page">البداية</a>
        <a11y-nav-panel label="المنتجات"><a href="#desk">مكتب المساعدة</a><a href="#chat">المحادثة</a></a11y-nav-panel>
      </a11y-nav-menu>
      <a11y-breadcrumbs label="المسار">
        <a href="#home">البداية</a><a href="#tickets">التذاكر</a><a href="#printer">الطابعة</a>
      </a11y-breadcrumbs>
      <a11y-pagination label="الصفحات" page="2" total="120"></a11y-pagination>
    </div>`,
});
