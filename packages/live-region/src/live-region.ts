import { asFlag, asText } from '@aurelia-a11y/core';
import { afterRender, parsedBindables } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { parsePoliteness, type Politeness } from './announcement.ts';
import { IAnnouncer } from './announcer.ts';

/** Announces each change of a message. It is no live region itself, so that the message is also spoken under a modal. */
export class LiveRegion {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-live-region',
    template: '${visible ? message : ""}',
    bindables: parsedBindables('a11y-live-region', {
      message: asText(),
      politeness: parsePoliteness,
      visible: asFlag(),
    }),
  };

  /** Announced whenever it changes. Its first value is not. */
  message: string = '';
  /** Whether a change waits for the screen reader or may interrupt it. */
  politeness: Politeness = 'polite';
  /** Also shows the message. */
  visible: boolean = false;

  private readonly announcer = resolve(IAnnouncer);

  async messageChanged(message: string): Promise<void> {
    // An interpolation of several values passes through half-updated texts.
    await afterRender();
    if (message === this.message) this.announcer.announce(message, { politeness: this.politeness });
  }
}
