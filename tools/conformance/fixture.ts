import type { IContainer } from '@aurelia/kernel';
import { eventually, expectAccessible, render, settled, type Rendered } from '@tools/test-kit';
import { expect } from 'vitest';
import { page, type Locator } from 'vitest/browser';
import { focusFaults, idFaults, tabStopFaults } from './invariants.ts';

/** What a fixture's steps work with. */
export interface Session<State> {
  /** The app's host. Find things through it: there may be a second app on the page. */
  app: Locator;
  state: State;
  container: IContainer;
  /** The text that `Fixture.state` was given. */
  text: string;
  /** The arrows that go along, and against, the reading direction. */
  forward: 'ArrowRight' | 'ArrowLeft';
  backward: 'ArrowLeft' | 'ArrowRight';
}

export interface Fixture<State extends object> {
  register: unknown[];
  /** The component's markup. The suite puts it between a "Before" and an "After" button. */
  template: string;
  /** A fresh state, at rest. Use `text` wherever the component shows an app's text. */
  state: (text: string) => State;
  /** State under which the component renders open, where it has such. */
  openState?: Partial<State>;
  /** With focus on "Before": takes the component to its busiest state with real input, and asserts that state. */
  open: (session: Session<State>) => Promise<void>;
  /** Goes on from `open`, back to the state at rest, and asserts that. */
  close: (session: Session<State>) => Promise<void>;
  /** For each bound property of the state, a value of the wrong type. Null and undefined are tried as well. */
  wrong: { [Key in keyof State]?: unknown };
}

export interface MountOptions {
  text?: string;
  direction?: 'ltr' | 'rtl';
  shadow?: boolean;
  cache?: boolean;
  state?: object;
}

export type Mounted<State> = Session<State> &
  Rendered<State & { mounted: boolean }> & {
    fixture: Fixture<State & object>;
    root: ParentNode;
  };

export async function mount<State extends object>(
  fixture: Fixture<State>,
  options: MountOptions = {},
): Promise<Mounted<State>> {
  const { text = 'Delivery', direction = 'ltr', shadow, cache = true } = options;
  const template = `
    <div dir="${direction}">
      <p><button>Before</button></p>
      <div if="value.bind: mounted; cache: ${cache}" data-fixture>${fixture.template}</div>
      <p><button click.trigger="afterClicks = afterClicks + 1">After</button></p>
    </div>`;
  const state = { ...fixture.state(text), mounted: true, afterClicks: 0, ...options.state };
  const rendered = await render(template, state, { register: fixture.register, shadow });
  const { host } = rendered;
  host.dataset.testid = crypto.randomUUID();
  const [forward, backward] =
    direction === 'rtl' ? (['ArrowLeft', 'ArrowRight'] as const) : (['ArrowRight', 'ArrowLeft'] as const);
  return {
    ...rendered,
    fixture,
    root: host.shadowRoot ?? host,
    app: page.getByTestId(host.dataset.testid),
    text,
    forward,
    backward,
  };
}

export async function open<State>(mounted: Mounted<State>): Promise<void> {
  const before = mounted.app.getByRole('button', { name: 'Before', exact: true });
  await eventually(() => {
    before.element().focus();
    expect(before.element()).toHaveFocus();
  });
  await mounted.fixture.open(mounted as Session<State & object>);
  await expectSoundPage();
}

export async function close<State>(mounted: Mounted<State>): Promise<void> {
  await mounted.fixture.close(mounted as Session<State & object>);
  await expectSoundPage();
}

/** Opens and closes the component as a user would. */
export async function operate<State>(mounted: Mounted<State>, whileOpen?: () => unknown): Promise<void> {
  await open(mounted);
  await whileOpen?.();
  await close(mounted);
}

/** Sets the state back to rest, as the app would. */
export async function rest<State>({ state, fixture, text }: Mounted<State>): Promise<void> {
  Object.assign(state, fixture.state(text));
  await settled();
}

/** The page around the component still takes a real click. */
export async function expectUsablePage<State>({ app, state }: Mounted<State>): Promise<void> {
  const clicks = (): number => (state as unknown as { afterClicks: number }).afterClicks;
  const before = clicks();
  await app.getByRole('button', { name: 'After', exact: true }).click();
  await eventually(() => expect(clicks(), 'clicks that reached the page').toBe(before + 1));
}

/** Size and contrast are the stylesheets' business, and the stories check them. */
export function expectAccessibleMarkup(): Promise<void> {
  return expectAccessible(document.body, { disable: ['color-contrast', 'target-size'] });
}

function expectSoundPage(): Promise<void> {
  return eventually(() => expect([...focusFaults(), ...idFaults(), ...tabStopFaults()]).toEqual([]));
}
