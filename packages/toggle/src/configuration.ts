import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { CheckAll } from './check-all.ts';
import { Switch } from './switch.ts';
import { ToggleGroup } from './toggle-group.ts';
import { Toggle } from './toggle.ts';

export const ToggleConfiguration: IRegistry = createRegistry(Switch, CheckAll, ToggleGroup, Toggle);
