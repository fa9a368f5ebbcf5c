import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { DateConfiguration } from '@aurelia-a11y/date';
import { FeedConfiguration } from '@aurelia-a11y/feed';
import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { ContextMenuConfiguration, MenubarConfiguration, MenuConfiguration } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { NavigationConfiguration } from '@aurelia-a11y/navigation';
import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { TableConfiguration } from '@aurelia-a11y/table';
import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { ToastConfiguration } from '@aurelia-a11y/toast';
import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { TreeConfiguration } from '@aurelia-a11y/tree';
import type { IRegistry } from '@aurelia/kernel';

/** Registers every package but the router's and the form's, which need an Aurelia plugin that an app may not have. */
export const UiConfiguration: IRegistry = createRegistry(
  AccordionConfiguration,
  CarouselConfiguration,
  ComboboxConfiguration,
  CommandPaletteConfiguration,
  ContextMenuConfiguration,
  DateConfiguration,
  FeedConfiguration,
  FileDropConfiguration,
  FocusConfiguration,
  ListboxConfiguration,
  LiveRegionConfiguration,
  LoadingConfiguration,
  MenubarConfiguration,
  MenuConfiguration,
  ModalDialogConfiguration,
  NavigationConfiguration,
  NumberFieldConfiguration,
  PopoverConfiguration,
  ReorderConfiguration,
  ShortcutsConfiguration,
  SliderConfiguration,
  SplitterConfiguration,
  TableConfiguration,
  TabsConfiguration,
  ToastConfiguration,
  ToggleConfiguration,
  ToolbarConfiguration,
  TooltipConfiguration,
  TreeConfiguration,
);
