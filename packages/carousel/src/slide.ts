import { ancestry, asText, warn } from '@aurelia-a11y/core';
import { type Dispose, hasName, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { type Deck, decksByHost } from './deck.ts';

/** One slide of an `a11y-carousel`. */
export class Slide {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-slide',
    template: '<template class="a11y-slide" role="group"><au-slot></au-slot></template>',
    bindables: parsedBindables('a11y-slide', { label: asText() }),
  };

  /** The slide's name. Without one it is named by its place, as in "2 of 5". */
  label = '';

  /** @internal */
  hasOwnName?: boolean;

  private readonly host = resolveHost();
  private deck?: Deck;
  private leave?: Dispose;

  attached(): void {
    const { host } = this;
    this.hasOwnName ??= hasName(host);
    this.deck = ancestry(host)
      .map(node => decksByHost.get(node))
      .find(Boolean);
    this.leave = this.deck?.add(host, this);
    if (!this.deck) warn('a11y-slide has no carousel. Put it inside a11y-carousel.', host);
  }

  detaching(): void {
    this.leave?.();
    this.leave = undefined;
  }

  labelChanged(): void {
    this.deck?.invalidate();
  }
}
