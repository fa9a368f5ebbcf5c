import { localeOf, watchLocale } from '@aurelia-a11y/control/internal';
import { asText, IMessages, type Parser } from '@aurelia-a11y/core';
import {
  afterRender,
  createParser,
  type Dispose,
  disposeAll,
  emit,
  isElement,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { IEventAggregator, resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { landmarkNamer } from '../landmark-name.ts';
import { english } from '../messages.ts';
import { isPlainClick } from '../plain-click.ts';
import { onceFollowed } from './once-followed.ts';
import { pageWindow, type Slot } from './page-window.ts';
import template from './pagination.html?raw';

interface Control {
  key: Slot | 'prev' | 'next';
  page: number;
  name: string;
  text: string;
  href: string | null;
  step?: 'prev' | 'next';
  isCurrent?: boolean;
  isDisabled?: boolean;
}

type Gap = Pick<Control, 'key'>;

function asWholeNumber(fallback: number, min: number): Parser<number> {
  const read = (input: unknown): number | undefined => {
    const number = typeof input === 'string' && input.trim() ? Number(input) : (input as number);
    return Number.isSafeInteger(number) && number >= min ? number : undefined;
  };
  return createParser(`a whole number from ${min}`, read, fallback);
}

/**
 * Buttons, or links, to the pages of a long list.
 *
 * @fires a11y-change - Before the user changes the page, with `{ value, previous }`. It can be vetoed.
 */
export class Pagination {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-pagination',
    template,
    bindables: parsedBindables(
      'a11y-pagination',
      {
        label: asText(),
        page: asWholeNumber(1, 1),
        total: asWholeNumber(0, 0),
        pageSize: asWholeNumber(10, 1),
        siblings: asWholeNumber(1, 0),
        hrefOf: createParser('a function from a page to its address', input =>
          typeof input === 'function' ? input : undefined,
        ),
      },
      'page',
    ),
  };

  /** The landmark's name. The default is "Pagination", translated. */
  label = '';
  /** The current page, from 1. */
  page = 1;
  /** The number of items on all pages. */
  total = 0;
  /** The number of items on one page. */
  pageSize = 10;
  /** How many pages show on each side of the current one. */
  siblings = 1;
  /** Gives a page's address. With it, the controls are links. */
  hrefOf?: (page: number) => string = undefined;

  /** @internal */
  locale = 'en';
  /** @internal */
  readonly messages: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly chooseName: (offered: string) => string | null = landmarkNamer(resolveHost());

  private readonly host = resolveHost();
  private readonly announcer = resolve(IAnnouncer);
  private readonly events = resolve(IEventAggregator);
  private isAttached = false;
  private forgetLink?: Dispose;
  private stop?: Dispose;

  /** @internal */
  get items(): (Control | Gap)[] {
    const { messages, current } = this;
    const slots = pageWindow(current, this.count, this.siblings);
    // Browsers mirror these two characters in right-to-left text.
    return [
      this.stepControl('prev', current - 1, messages.paginationPrevious, '‹'),
      ...slots.map(slot => (typeof slot === 'number' ? this.pageControl(slot) : { key: slot })),
      this.stepControl('next', current + 1, messages.paginationNext, '›'),
    ];
  }

  attached(): void {
    const readLocale = (): void => {
      this.locale = localeOf(this.host);
    };
    readLocale();
    this.stop = disposeAll(watchLocale(this.host, readLocale), guardFocus(this.host));
    this.isAttached = true;
    this.propertiesChanged();
  }

  unbinding(): void {
    this.isAttached = false;
    this.forgetLink?.();
    this.stop?.();
  }

  propertiesChanged(): void {
    // After rendering, since an app sets the page and the total one after the other.
    void afterRender().then(() => {
      // With no total, the items may still be loading, and the page that the app asked for must survive that.
      if (this.isAttached && this.total) this.page = this.current;
    });
  }

  /** @internal */
  onClick(event: MouseEvent, { page, isDisabled }: Control): void {
    const isOnControl = isElement(event.target) && event.target !== event.currentTarget;
    if (!isOnControl || isDisabled || page === this.current) return;
    if (this.hrefOf && !isPlainClick(event)) return;

    if (!emit(this.host, 'a11y-change', { value: page, previous: this.current })) {
      event.preventDefault();
      event.stopPropagation();
    } else if (this.hrefOf) {
      // The link is followed first. A new page gives Previous and Next new addresses, which would skip one.
      this.forgetLink?.();
      this.forgetLink = onceFollowed(this.events, () => this.turnTo(page));
    } else {
      this.turnTo(page);
    }
  }

  private get count(): number {
    return Math.max(1, Math.ceil(this.total / this.pageSize));
  }

  private get current(): number {
    return Math.min(this.page, this.count);
  }

  private turnTo(page: number): void {
    const position = { page: this.format(page), count: this.format(this.count) };
    this.page = page;
    this.announcer.announce(this.messages.paginationPosition(position), { key: 'a11y-pagination' });
  }

  private pageControl(page: number): Control {
    const text = this.format(page);
    const name = this.messages.paginationPage({ page: text });
    return { key: page, page, name, text, href: this.hrefOf?.(page) ?? null, isCurrent: page === this.current };
  }

  private stepControl(step: 'prev' | 'next', page: number, name: string, text: string): Control {
    const isDisabled = page < 1 || page > this.count;
    const href = isDisabled ? null : (this.hrefOf?.(page) ?? null);
    return { key: step, step, page, name, text, href, isDisabled };
  }

  private format(number: number): string {
    return number.toLocaleString(this.locale);
  }
}
