import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { Focus } from './resources/focus.ts';
import { FocusKeeper } from './resources/focus-keeper.ts';
import { FocusTrap } from './resources/focus-trap.ts';
import { ILayerStack } from './layers/layer-stack.ts';
import { Roving } from './resources/roving.ts';
import { RovingItem } from './resources/roving-item.ts';
import { SkipLink } from './resources/skip-link.ts';

export const FocusConfiguration: IRegistry = createRegistry(
  Focus,
  FocusKeeper,
  FocusTrap,
  Roving,
  RovingItem,
  SkipLink,
  // The stack must hear the click that renders the first trap.
  AppTask.creating(ILayerStack, () => {}),
);
