export { recordAnnouncements } from './announcements.ts';
export { type AccessibilityOptions, expectAccessible } from './axe.ts';
export { findByRole, type Name } from './find.ts';
export { type Input, useInput } from './input.ts';
export { waitFor } from './wait.ts';

export { type AccordionItemDriver, findAccordionItem } from './drivers/accordion.ts';
export { type CalendarDriver, findCalendar } from './drivers/calendar.ts';
export { type CarouselDriver, findCarousel } from './drivers/carousel.ts';
export { type ComboboxDriver, findCombobox } from './drivers/combobox.ts';
export { type ContextMenuDriver, openContextMenu } from './drivers/context-menu.ts';
export { type CommandPaletteDriver, findCommandPalette } from './drivers/command-palette.ts';
export { type DateFieldDriver, type DateRangeDriver, findDateField, findDateRange } from './drivers/date.ts';
export { type DialogDriver, findDialog } from './drivers/dialog.ts';
export { type FeedDriver, findFeed } from './drivers/feed.ts';
export { type FieldDriver, findField } from './drivers/field.ts';
export { type FileDropDriver, findFileDrop } from './drivers/file-drop.ts';
export { findListbox, type ListboxDriver } from './drivers/listbox.ts';
export { findMenu, type MenuDriver } from './drivers/menu.ts';
export {
  type BreadcrumbsDriver,
  findBreadcrumbs,
  findNavMenu,
  findPagination,
  type NavMenuDriver,
  type PaginationDriver,
} from './drivers/navigation.ts';
export { findMenubar, type MenubarDriver } from './drivers/menubar.ts';
export { findNumberField, type NumberFieldDriver } from './drivers/number-field.ts';
export { findPopover, type PopoverDriver } from './drivers/popover.ts';
export { findReorderList, type ReorderListDriver } from './drivers/reorder.ts';
export { findSlider, type SliderDriver } from './drivers/slider.ts';
export { findSplitter, type SplitterDriver } from './drivers/splitter.ts';
export { findTabs, type TabsDriver } from './drivers/tabs.ts';
export { findToast, type ToastDriver } from './drivers/toast.ts';
export { findSwitch, findToggleGroup, type SwitchDriver, type ToggleGroupDriver } from './drivers/toggle.ts';
export { findToolbar, type ToolbarDriver } from './drivers/toolbar.ts';
export { findTooltip, type TooltipDriver } from './drivers/tooltip.ts';
export { findTree, type TreeDriver } from './drivers/tree.ts';
export { findTable, type TableDriver } from './drivers/table.ts';
