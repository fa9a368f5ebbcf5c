import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { FocusConfiguration } from '@aurelia-a11y/focus';
import { LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { MenuConfiguration } from '@aurelia-a11y/menu';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { ToastConfiguration } from '@aurelia-a11y/toast';
import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import type { IRegistry } from '@aurelia/kernel';

/** Registers every package but the router's and the form's, which need an Aurelia plugin that an app may not have. */
export const UiConfiguration: IRegistry = createRegistry(
  AccordionConfiguration,
  ComboboxConfiguration,
  FocusConfiguration,
  LiveRegionConfiguration,
  LoadingConfiguration,
  MenuConfiguration,
  ModalDialogConfiguration,
  PopoverConfiguration,
  ShortcutsConfiguration,
  TabsConfiguration,
  ToastConfiguration,
  TooltipConfiguration,
);
