import { asTarget, findTarget, IMessages, type Target, warn } from '@aurelia-a11y/core';
import { parsedBindables, scrollIntoView } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { english } from '../messages.ts';
import { forceFocus } from '../focusing/try-focus.ts';
import { reveal } from '../focusing/reveal.ts';
import template from './skip-link.html?raw';

/** A link that moves focus past repeated content, and leaves the URL alone. */
export class SkipLink {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-skip-link',
    template,
    bindables: parsedBindables('a11y-skip-link', { target: asTarget() }),
  };

  /** What takes focus. The default is `main`. */
  target?: Target;

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  link!: HTMLElement;

  /** @internal */
  get fragment(): string {
    return typeof this.target === 'string' && /^#[\w-]+$/.test(this.target) ? this.target : '#';
  }

  /** @internal */
  skip(event: Event): void {
    // Under a <base> element, following a fragment would load another page.
    event.preventDefault();
    const target = findTarget(this.target ?? 'main,[role=main]', this.link);
    if (target) reveal(target);
    if (target && forceFocus(target, { preventScroll: true })) scrollIntoView(target);
    else
      warn(
        'a11y-skip-link found nothing to focus. Add a <main>, or set target to an element that is shown.',
        this.link,
      );
  }
}
