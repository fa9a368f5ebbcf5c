import { spokenText } from '@aurelia-a11y/core/internal';
import type { Arrival } from './arrival.ts';
import { findHeading, findTopHeading, isHeading } from './landing.ts';
import type { View } from './page.ts';

export interface Titles {
  /** The document's, when the journey began. */
  before: string;
  /** What the router made for this page. The history strategy `none` keeps it out of the document. */
  routed: string;
  /** Whether the app worded that itself, by `buildTitle` or by the navigation's `title`. */
  isCustom: boolean;
}

function hasOwnTitle({ node }: View): boolean {
  return !!(typeof node.title === 'function' ? node.title(node) : node.title);
}

function textOf(heading: Element | undefined): string {
  return heading ? spokenText(heading).replace(/\s+/g, ' ').trim() : '';
}

/** What tells this page from the others. A route with no title leaves its parent's, or the last page's, in place. */
export function findTitle(arrival: Arrival, { before, routed, isCustom }: Titles): string {
  const isSetByView = document.title !== before && document.title !== routed;
  if (isSetByView) return document.title;

  const innermost = arrival.views.filter(view => !view.node.children.length);
  const isNamed = innermost.some(hasOwnTitle) || (isCustom && routed !== before);
  if (routed && isNamed) return routed;

  const view = innermost[0]?.element;
  const start = arrival.findStart();
  const isInNewSection = routed !== before && arrival.views.some(hasOwnTitle);
  const candidates = [
    textOf(findTopHeading(view)),
    isInNewSection ? routed : '',
    textOf(findHeading(view)),
    isHeading(start) ? textOf(start) : '',
    routed,
  ];
  return candidates.find(Boolean) ?? before;
}
