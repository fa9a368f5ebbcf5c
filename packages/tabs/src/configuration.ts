import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { Tab } from './tab.ts';
import { TabContent } from './tab-content.ts';
import { TabList } from './tab-list.ts';
import { TabPanel } from './tab-panel.ts';
import { Tabs } from './tabs.ts';

export const TabsConfiguration: IRegistry = createRegistry(Tabs, TabList, Tab, TabPanel, TabContent);
