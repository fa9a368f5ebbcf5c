import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, matches } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import { findOpener, isTextField, layers, onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { type Bookmark, createBookmark } from './bookmark.ts';
import { dismissLayers } from './close-layers.ts';
import { claimLostFocus, findFragment, isAdrift } from './landing.ts';
import type { Page } from './page.ts';

/**
 * Lasts from a navigation's start until the router is at rest.
 * Redirects, quick successors and the way back from an error are part of it.
 */
export class Journey {
  /** Nothing for the app's first navigation. */
  from: Page | undefined;
  /** Whether it is by Back or Forward. */
  isTraversal: boolean;
  hasEnded = false;
  /** Whether a navigation has failed, and no other page has taken the place of the one that was shown then. */
  hasFailed = false;
  readonly titleBefore: string = document.title;
  /** The control that set it off. */
  readonly origin: Bookmark | undefined;
  /** The layers that it has dismissed. */
  readonly closing: Layer[] = [];
  readonly release: Dispose;

  /** The page that was shown when a navigation last failed. */
  private failure?: { path: string | undefined };
  private focused = activeElement();
  /** What holds focus until a slow view arrives. */
  private stopover?: HTMLElement | null;
  /** Following a link inside a layer closes the layer, even if it leads to the page that is shown. */
  private readonly isFromLayer: boolean;
  /** The layers that were open when the latest navigation started. */
  private open: Layer[] = [];
  /** Whether a layer opened or closed on the way. One whose opener has gone leaves focus on any control nearby. */
  private hadLayers = false;

  constructor(from: Page | undefined, isTraversal: boolean) {
    this.from = from;
    this.isTraversal = isTraversal;
    const control = isTraversal ? activeElement() : findOpener();
    this.origin = control && control !== document.body ? createBookmark(control) : undefined;
    this.isFromLayer = matches(control, 'a[href]') && layers.some(layer => contains(layer.element, control));
    this.release = disposeAll(
      claimLostFocus(),
      onLayersChange(() => {
        this.hadLayers = true;
      }),
    );
  }

  /** One of its navigations has started. */
  start(shown: Page | undefined, isTraversal: boolean): void {
    // The first page was shown, however briefly.
    this.from ??= shown;
    // A confirm that `canUnload` awaits, and a dialog that the new view opens, come later and so are not in this list.
    this.open = [...layers];
    if (this.hasEnded) this.isTraversal = isTraversal;
  }

  /** One of its navigations has ended. */
  end(before: Page | undefined, page: Page): void {
    this.hasEnded = true;
    // The app may load an error page, which the router then leaves again to restore the last one.
    if (this.failure) this.hasFailed = page.path === this.failure.path;
    if (before && !this.hasFailed && this.closesLayers(before, page)) this.closeLayers(page);
  }

  /** One of its navigations has failed. */
  fail(shown: Page | undefined): void {
    this.hasFailed = true;
    this.failure = { path: shown?.path };
  }

  /** The focused element only stands in until the journey is over. */
  stopOver(): void {
    this.stopover = activeElement();
    this.focused = this.stopover;
  }

  /** Whether the user had focus on a control, and has it no longer. */
  hasLostFocus(): boolean {
    if (!this.origin || this.focused === document.body) return false;
    return isAdrift() || activeElement() === this.stopover;
  }

  /** Whether the new view has opened a modal or placed focus itself, or the user has started to type meanwhile. */
  isFocusClaimed(page: Page): boolean {
    const modal = topModal();
    if (modal && !page.hasViewIn(modal)) return true;
    const active = activeElement();
    if (!active || active === this.focused) return false;
    if (this.hadLayers) return layers.some(layer => contains(layer.element, active));
    if (isAdrift()) return false;
    return isTextField(active) || page.newViews(this.from).some(view => contains(view.element, active));
  }

  private closesLayers(before: Page, page: Page): boolean {
    const isNewFragment = !!page.fragment && page.fragment !== before.fragment;
    const isSameAgain = this.isFromLayer && page.query === before.query;
    return page.path !== before.path || this.isTraversal || isNewFragment || isSameAgain;
  }

  /** A layer stays if the navigation leads into it. */
  private closeLayers(page: Page): void {
    const target = findFragment(page.fragment);
    const doomed = this.open.filter(({ element }) => !page.hasViewIn(element) && !contains(element, target));
    this.closing.push(...doomed);
    dismissLayers(doomed);
  }
}
