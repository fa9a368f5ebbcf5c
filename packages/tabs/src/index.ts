export { TabsConfiguration } from './configuration.ts';
export { Tab } from './tab.ts';
export { TabContent } from './tab-content.ts';
export { TabList } from './tab-list.ts';
export { TabPanel } from './tab-panel.ts';
export { type TabChangeDetail, type TabCloseDetail, type TabItem, Tabs } from './tabs.ts';
