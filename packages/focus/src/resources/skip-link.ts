import { asTarget, findTarget, IMessages, type Target, warn } from '@aurelia-a11y/core';
import { parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { english } from '../messages.ts';
import { forceFocus } from '../focusing/try-focus.ts';
import { reveal } from '../focusing/reveal.ts';

/** A link that moves focus past repeated content, and leaves the URL alone. */
export class SkipLink {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-skip-link',
    // `external` keeps the router off the link.
    template:
      '<a class="a11y-skip-link" external ref="link" href.attr="fragment" click.trigger="skip($event)"><au-slot>${text.skipToContent}</au-slot></a>',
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
    if (forceFocus(target, { preventScroll: true })) target!.scrollIntoView();
    else
      warn(
        'a11y-skip-link found nothing to focus. Add a <main>, or set target to an element that is shown.',
        this.link,
      );
  }
}
