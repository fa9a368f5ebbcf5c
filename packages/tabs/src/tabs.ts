import { asKeyword, asText, asValue, type ItemValue } from '@aurelia-a11y/core';
import { createParser, type Dispose, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { groupsByHost } from './parts.ts';
import { Tab } from './tab.ts';
import { TabList } from './tab-list.ts';
import { TabPanel } from './tab-panel.ts';
import { TabSet } from './tab-set.ts';
import template from './tabs.html?raw';

/** An entry of the `tabs` array. */
export interface TabItem {
  id: ItemValue;
  label: string;
  content?: string;
  disabled?: boolean;
  closable?: boolean;
}

export interface TabChangeDetail {
  value: ItemValue;
  previous: ItemValue | undefined;
}

export interface TabCloseDetail {
  value: ItemValue;
}

/**
 * A set of tabs and their panels, from markup or from an array.
 * @fires a11y-change Before the user selects a tab. The detail is `{ value, previous }`. `preventDefault()` vetoes it.
 * @fires a11y-close The user asks to close a tab, which the app then removes. The detail is `{ value }`.
 */
export class Tabs {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-tabs',
    template,
    dependencies: [TabList, Tab, TabPanel],
    bindables: parsedBindables(
      'a11y-tabs',
      {
        activeTab: asValue(),
        tabs: createParser('an array', input => (Array.isArray(input) ? input : undefined)),
        label: asText(),
        activation: asKeyword(['automatic', 'manual']),
        orientation: asKeyword(['horizontal', 'vertical'], 'horizontal'),
      },
      'activeTab',
    ),
  };

  /** The value of the selected tab. The default is the first enabled one. */
  declare activeTab?: ItemValue;
  /** Tabs with plain text, in place of markup. */
  declare tabs?: readonly TabItem[];
  /** Names the tab list, unless it has a name of its own. */
  declare label?: string;
  /** Whether an arrow selects the tab that it moves to, which is the default, or leaves that to Enter and Space. */
  declare activation?: 'automatic' | 'manual';
  /** Which way the tabs run, and so which arrows move between them. */
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  private readonly tabSet = new TabSet(resolveHost(), this);
  private teardown?: Dispose;

  attaching(): void {
    groupsByHost.set(this.tabSet.host, this.tabSet);
    this.teardown = this.tabSet.start();
  }

  attached(): void {
    this.tabSet.update();
  }

  detaching(): void {
    this.tabSet.pause();
  }

  unbinding(): void {
    this.teardown?.();
  }

  propertyChanged(name: string): void {
    if (name === 'activeTab') this.tabSet.followActiveTab();
    else this.tabSet.invalidate();
  }
}
