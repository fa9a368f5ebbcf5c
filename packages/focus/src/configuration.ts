import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { Focus } from './focus.ts';
import { FocusKeeper } from './focus-keeper.ts';
import { FocusTrap } from './focus-trap.ts';
import { ILayerStack } from './layer-stack.ts';
import { Roving } from './roving.ts';
import { RovingItem } from './roving-item.ts';
import { SkipLink } from './skip-link.ts';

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
