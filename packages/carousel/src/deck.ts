import { type Dispose, setAttribute, spokenText } from '@aurelia-a11y/core/internal';
import { findItems } from '@aurelia-a11y/focus/internal';
import type { english } from './messages.ts';

/** What a carousel needs of a slide. */
export interface SlideOptions {
  readonly label: string;
  /** The author has named it by `aria-label` or `aria-labelledby`. */
  readonly hasOwnName?: boolean;
}

/** So many characters of a slide with no name are spoken. */
const longestSummary = 200;

export const decksByHost: WeakMap<Element, Deck> = /* @__PURE__ */ new WeakMap();

/** A carousel's slides. */
export class Deck {
  /** Those that are not hidden, in order, as of the last survey. */
  slides: HTMLElement[] = [];
  /** Tells the carousel that a slide has come, gone, moved or changed. */
  readonly invalidate: () => void;

  private readonly members = new Map<HTMLElement, SlideOptions>();
  private readonly text: typeof english;
  private observer?: MutationObserver;

  constructor(text: typeof english, invalidate: () => void) {
    this.text = text;
    this.invalidate = invalidate;
  }

  add(slide: HTMLElement, options: SlideOptions): Dispose {
    this.members.set(slide, options);
    this.invalidate();
    return () => {
      this.members.delete(slide);
      this.invalidate();
    };
  }

  /** `repeat.for` moves a slide, and `show.bind` hides one, with no word to it. */
  watch(viewport: HTMLElement): Dispose {
    const observer = new MutationObserver(this.invalidate);
    observer.observe(viewport, { childList: true });
    this.observer = observer;
    return () => observer.disconnect();
  }

  survey(viewport: HTMLElement): void {
    const all = findItems(viewport, element => this.members.has(element));
    for (const slide of all) this.observer?.observe(slide, { attributes: true, attributeFilter: ['hidden', 'style'] });
    this.slides = all.filter(slide => !slide.hidden && slide.style.display !== 'none');
  }

  /** Names the slides, and puts all but one out of reach of Tab and of screen readers. */
  render(current: HTMLElement | undefined): void {
    for (const [index, slide] of this.slides.entries()) {
      const { label, hasOwnName } = this.members.get(slide)!;
      if (!hasOwnName) setAttribute(slide, 'aria-label', label || this.placeOf(index));
      setAttribute(slide, 'aria-roledescription', this.text.carouselSlideRole);
      setAttribute(slide, 'aria-current', slide === current || null);
      slide.toggleAttribute('inert', slide !== current);
    }
  }

  /** What is spoken of a slide that comes into view: its place, and its name or else its first words. */
  describe(index: number): string {
    const slide = this.slides[index]!;
    const { label, hasOwnName } = this.members.get(slide)!;
    const name = hasOwnName ? slide.getAttribute('aria-label') : label;
    const words = name || [...slide.childNodes].map(spokenText).join(' ');
    const summary = words.replace(/\s+/g, ' ').trim().slice(0, longestSummary);
    return summary ? `${this.placeOf(index)}: ${summary}` : this.placeOf(index);
  }

  private placeOf(index: number): string {
    return this.text.carouselPosition({ position: index + 1, count: this.slides.length });
  }
}
