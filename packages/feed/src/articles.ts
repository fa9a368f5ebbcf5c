import { ancestry, contains } from '@aurelia-a11y/core';
import { ensureId, hasName, setAttribute } from '@aurelia-a11y/core/internal';
import { findItems } from '@aurelia-a11y/focus/internal';

const headings = 'h1,h2,h3,h4,h5,h6,[role=heading]';

/** The app's articles in a feed, and the attributes that they are lent. What an author has set is left alone. */
export class Articles {
  all: readonly HTMLElement[] = [];

  /** The values that we wrote. Any other is the author's. */
  private readonly lent = new Map<HTMLElement, Map<string, string>>();

  get last(): HTMLElement | undefined {
    return this.all.at(-1);
  }

  /** The article that is or holds the element, or -1. */
  indexAround(element: Element | null | undefined): number {
    const path = ancestry(element);
    return this.all.findIndex(article => path.includes(article));
  }

  read(feed: HTMLElement): void {
    const found: HTMLElement[] = [];
    for (const article of findItems(feed, isArticle)) {
      // A nested article, such as a comment, is a part of the one around it.
      if (!contains(found.at(-1), article) && !isHiddenWithin(feed, article)) found.push(article);
    }
    this.keepOnly(found);
  }

  /** While more may come, the size of the set is unknown. */
  label(isComplete: boolean): void {
    const size = isComplete ? this.all.length : -1;
    for (const [index, article] of this.all.entries()) {
      this.lend(article, 'tabindex', '0');
      this.lend(article, 'aria-posinset', `${index + 1}`);
      this.lend(article, 'aria-setsize', `${size}`);
      this.nameByHeading(article);
    }
  }

  release(): void {
    this.keepOnly([]);
  }

  private keepOnly(articles: readonly HTMLElement[]): void {
    const kept = new Set(articles);
    for (const [article, values] of this.lent) {
      if (kept.has(article)) continue;
      for (const name of [...values.keys()]) this.lend(article, name, undefined);
      this.lent.delete(article);
    }
    this.all = articles;
  }

  private nameByHeading(article: HTMLElement): void {
    const isNamedByAuthor = hasName(article) && !this.lent.get(article)?.has('aria-labelledby');
    const heading = isNamedByAuthor ? null : article.querySelector(headings);
    this.lend(article, 'aria-labelledby', heading ? ensureId(heading) : undefined);
  }

  private lend(article: HTMLElement, name: string, value: string | undefined): void {
    const values = this.lent.get(article) ?? new Map<string, string>();
    this.lent.set(article, values);
    const isAuthors = article.hasAttribute(name) && article.getAttribute(name) !== values.get(name);
    if (!isAuthors) setAttribute(article, name, value);
    if (isAuthors || value === undefined) values.delete(name);
    else values.set(name, value);
  }
}

function isArticle(element: HTMLElement): boolean {
  return (element.getAttribute('role') ?? element.localName) === 'article';
}

/** By markup, so that a feed in a closed panel is not taken for an empty one. */
function isHiddenWithin(feed: HTMLElement, article: HTMLElement): boolean {
  const path = ancestry(article);
  return path.slice(0, path.indexOf(feed)).some(node => node.hidden || node.style.display === 'none');
}
