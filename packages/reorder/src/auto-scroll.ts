import { ancestry } from '@aurelia-a11y/core';
import type { Box, Point } from './layout.ts';

type Axis = keyof Point;

const axes = {
  x: { size: 'width', overflow: 'overflowX', side: 'left' },
  y: { size: 'height', overflow: 'overflowY', side: 'top' },
} as const;

/** How many pixels from a scroller's edge a pointer starts to scroll it. */
const edge = 40;
/** Pixels in a millisecond, for a pointer right on the edge. */
const speed = 0.7;
/** In milliseconds. A pointer that only drops on the last row in sight must not scroll it away. */
const dwell = 200;
const longestFrame = 50;
/** A pointer that goes back by fewer pixels has not turned round. */
const tremor = 8;

/** Scrolls a list's scrollers while a pointer is held at their edge. */
export class AutoScroll {
  /** Which way the pointer last went along each axis. A row that is taken at an edge does not scroll by itself. */
  private heading: Point = { x: 0, y: 0 };
  private turningPoint: Point;
  private atEdgeSince?: number;
  private lastTime = 0;

  constructor(start: Point) {
    this.turningPoint = { ...start };
  }

  /** The user scrolls for themselves, and is not fought. */
  yieldAt(pointer: Point): void {
    this.heading = { x: 0, y: 0 };
    this.turningPoint = { ...pointer };
  }

  /** Call it once a frame. `content` is the box around the rows in the viewport. */
  step(parent: HTMLElement, content: Box, pointer: Point, time: number): void {
    const elapsed = Math.min(time - this.lastTime, longestFrame);
    this.lastTime = time;
    const pulls = (['x', 'y'] as const).flatMap(axis => this.pullAlong(axis, parent, content, pointer) ?? []);
    this.atEdgeSince = pulls.length ? (this.atEdgeSince ?? time) : undefined;
    if (time - (this.atEdgeSince ?? time) < dwell) return;
    for (const { scroller, axis, strength } of pulls) {
      const distance = Math.sign(strength) * Math.ceil(Math.abs(strength) * speed * elapsed);
      scroller.scrollBy({ [axes[axis].side]: distance, behavior: 'instant' });
    }
  }

  private headingAlong(axis: Axis, pointer: Point): number {
    const travel = pointer[axis] - this.turningPoint[axis];
    const isOnward = travel * this.heading[axis] > 0;
    if (isOnward || Math.abs(travel) >= tremor) {
      this.heading[axis] = Math.sign(travel);
      this.turningPoint[axis] = pointer[axis];
    }
    return this.heading[axis];
  }

  /** The innermost scroller that has the pointer at an edge, and rows hidden behind that edge. */
  private pullAlong(axis: Axis, parent: HTMLElement, content: Box, pointer: Point): Pull | undefined {
    const { size } = axes[axis];
    const heading = this.headingAlong(axis, pointer);
    let start = content[axis];
    let end = start + content[size];
    for (const scroller of scrollersAlong(axis, parent)) {
      const port = portOf(scroller);
      const portStart = Math.max(0, port[axis]);
      const portEnd = Math.min(viewport()[size], port[axis] + port[size]);
      const zone = Math.min(edge, port[size] / 4);
      const pastStart = (portStart + zone - pointer[axis]) / zone;
      const pastEnd = (pointer[axis] - portEnd + zone) / zone;
      const hidesStart = start < port[axis] - 1;
      const hidesEnd = end > port[axis] + port[size] + 1;
      if (pastStart > 0 && heading < 0 && hidesStart) return { scroller, axis, strength: -Math.min(pastStart, 2) };
      if (pastEnd > 0 && heading > 0 && hidesEnd) return { scroller, axis, strength: Math.min(pastEnd, 2) };
      start = Math.max(start, port[axis]);
      end = Math.min(end, port[axis] + port[size]);
    }
    return undefined;
  }
}

interface Pull {
  scroller: Element;
  axis: Axis;
  /** Negative towards the top or the left. */
  strength: number;
}

function scrollersAlong(axis: Axis, element: HTMLElement): Element[] {
  const scrollers: Element[] = [];
  for (const node of ancestry(element)) {
    const style = getComputedStyle(node);
    const overflows = axis === 'x' ? node.scrollWidth > node.clientWidth : node.scrollHeight > node.clientHeight;
    const scrolls = node === document.scrollingElement || /auto|scroll/.test(style[axes[axis].overflow]);
    if (overflows && scrolls) scrollers.push(node);
    if (style.position === 'fixed') break;
  }
  return scrollers;
}

function viewport(): Box {
  return { x: 0, y: 0, width: innerWidth, height: innerHeight };
}

function portOf(scroller: Element): Box {
  if (scroller === document.scrollingElement) return viewport();
  const { x, y } = scroller.getBoundingClientRect();
  const { clientLeft, clientTop, clientWidth, clientHeight } = scroller;
  return { x: x + clientLeft, y: y + clientTop, width: clientWidth, height: clientHeight };
}
