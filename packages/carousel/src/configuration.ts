import { createRegistry } from '@aurelia-a11y/core/internal';
import type { IRegistry } from '@aurelia/kernel';

export const CarouselConfiguration: IRegistry = createRegistry();
