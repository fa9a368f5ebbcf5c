import { commands, userEvent, type Locator } from 'vitest/browser';
import type { MouseStep } from '../browsers/mouse.ts';
import { eventually, nextFrame } from './clock.ts';
import { describeElement, lineage } from './page.ts';

declare module 'vitest/browser' {
  interface BrowserCommands {
    mouse: (step: MouseStep) => Promise<void>;
  }
}

export interface Point {
  x: number;
  y: number;
}

/** An element, which is aimed at in its middle, or a point of the viewport. */
export type MouseTarget = Locator | Element | Point;

export interface MouseOptions {
  button?: 'left' | 'middle' | 'right';
  clickCount?: number;
  /** Keys to hold, such as `['Shift']`. */
  modifiers?: string[];
  /** Where to aim, from the element's top left corner. */
  position?: Point;
  /** Aims at the element even if it is covered or inert. */
  force?: boolean;
}

let lastStep: MouseStep | undefined;
let heldButton: MouseOptions['button'];

export function hover(target: MouseTarget, options?: MouseOptions): Promise<void> {
  return perform('move', target, options);
}

export function unhover(): Promise<void> {
  return hover(restingPlace());
}

export function click(target: MouseTarget, options?: MouseOptions): Promise<void> {
  return perform('click', target, options);
}

export function mouseDown(target: MouseTarget, options?: MouseOptions): Promise<void> {
  return perform('down', target, options);
}

/** Releases the button, after moving to the target if there is one. */
export function mouseUp(target: MouseTarget = lastStep ?? restingPlace(), options?: MouseOptions): Promise<void> {
  return perform('up', target, { button: heldButton, ...options });
}

/** Presses on one target and releases on another. */
export async function drag(from: MouseTarget, to: MouseTarget): Promise<void> {
  await mouseDown(from);
  await mouseUp(to);
}

/** Keeps a test's mouse from hovering over, or dragging in, the next test's page. */
export async function resetMouse(): Promise<void> {
  if (heldButton) await mouseUp(restingPlace());
  else if (lastStep) await unhover();
  lastStep = undefined;
}

/** Where a mouse can reach the element now. Nothing, if it is hidden, covered or inert. */
export function reachablePoint(element: Element, position?: Point): Point | undefined {
  const point = pointOn(element, position);
  if (hits(point, element)) return point;
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  const scrolled = pointOn(element, position);
  return hits(scrolled, element) ? scrolled : undefined;
}

/** The corner where tests are least likely to have rendered something. */
function restingPlace(): Point {
  return { x: 1, y: innerHeight - 2 };
}

async function perform(action: MouseStep['action'], target: MouseTarget, options: MouseOptions = {}): Promise<void> {
  const { button = 'left', clickCount, modifiers = [] } = options;
  lastStep = { ...(await aim(target, options)), action, button, clickCount };
  if (action !== 'move') heldButton = action === 'down' ? button : undefined;
  for (const key of modifiers) await userEvent.keyboard(`{${key}>}`);
  await commands.mouse(lastStep);
  for (const key of modifiers) await userEvent.keyboard(`{/${key}}`);
}

/** Waits until the target is there, stands still and is not covered. */
async function aim(target: MouseTarget, { position, force }: MouseOptions): Promise<Point> {
  if (!(target instanceof Element || 'query' in target)) return { x: Math.round(target.x), y: Math.round(target.y) };
  return eventually(async () => {
    const element = target instanceof Element ? target : target.element();
    const point = reachablePoint(element, position) ?? (force ? pointOn(element, position) : undefined);
    if (!point) throw new Error(`The mouse cannot reach ${describeElement(element)}: it is hidden, covered or inert.`);
    await nextFrame();
    const { x, y } = pointOn(element, position);
    if (x !== point.x || y !== point.y || isAnimated(element))
      throw new Error(`${describeElement(element)} does not stand still.`);
    return point;
  });
}

function pointOn(element: Element, position?: Point): Point {
  const { left, top, right, bottom } = element.getClientRects()[0] ?? new DOMRect();
  if (position) return { x: Math.round(left + position.x), y: Math.round(top + position.y) };
  const middleInView = (start: number, end: number, size: number): number =>
    Math.floor((Math.max(start, 0) + Math.min(end, size)) / 2);
  return { x: middleInView(left, right, innerWidth), y: middleInView(top, bottom, innerHeight) };
}

function hits({ x, y }: Point, element: Element): boolean {
  const root = element.getRootNode() as Document | ShadowRoot;
  return element.isConnected && lineage(root.elementFromPoint(x, y)).includes(element);
}

function isAnimated(element: Element): boolean {
  const animations = lineage(element).flatMap(ancestor => ancestor.getAnimations());
  return animations.some(
    ({ playState, effect }) => playState === 'running' && effect?.getComputedTiming().endTime !== Infinity,
  );
}
