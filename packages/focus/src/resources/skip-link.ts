import { asTarget, findTarget, IMessages, type Target, warn } from '@aurelia-a11y/core';
import { type Dispose, parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { bringIntoSight } from '../focusing/bring-into-sight.ts';
import { followTargetId } from '../focusing/link-target.ts';
import { reveal } from '../focusing/reveal.ts';
import { forceFocus } from '../focusing/try-focus.ts';
import { english } from '../messages.ts';
import template from './skip-link.html?raw';

const mainContent = 'main,[role=main]';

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

  private stopFollowing?: Dispose;

  attached(): void {
    this.followTarget();
  }

  detaching(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  targetChanged(): void {
    if (this.stopFollowing) this.followTarget();
  }

  /** @internal */
  skip(event: Event): void {
    // Under a <base> element, following a fragment would load another page.
    event.preventDefault();
    const target = findTarget(this.target ?? mainContent, this.link);
    if (target) reveal(target);
    if (target && forceFocus(target, { preventScroll: true })) {
      bringIntoSight(target, 'start');
      return;
    }
    warn('a11y-skip-link found nothing to focus. Add a <main>, or set target to an element that is shown.', this.link);
  }

  private followTarget(): void {
    this.stopFollowing?.();
    this.stopFollowing = followTargetId(this.target ?? mainContent, this.link, id => {
      this.link.setAttribute('href', `#${encodeURIComponent(id)}`);
    });
  }
}
