import {
  click,
  deepActiveElement,
  deepElements,
  describeElement,
  hover,
  press,
  reachablePoint,
  type Rendered,
  settled,
} from '@tools/test-kit';
import * as fc from 'fast-check';

export interface Actions<State> {
  /** Keys to press, as `press` takes them. Name one twice to press it more often. */
  keys: string[];
  /** What the app may do at any moment. `pick(list)` gives a seeded index into a list, or -1 if it is empty. */
  changes: Record<string, (app: Rendered<State>, pick: (list: { length: number }) => number) => unknown>;
  /** What may be clicked. The default is every enabled control that the mouse can reach. */
  clicks?: string;
  /** What the mouse may rest on. */
  hovers?: string;
}

export interface Step {
  kind: 'key' | 'click' | 'hover' | 'change';
  /** Which key, change or element: a count that wraps round. */
  choice: number;
  detail: number;
}

const controls = 'button, a[href], input, [role=tab], [role^=menuitem], [role=option]';

export function steps<State>({ hovers }: Actions<State>): fc.Arbitrary<Step> {
  const kinds: Step['kind'][] = [
    'key',
    'key',
    'key',
    'change',
    'change',
    'change',
    'click',
    'click',
    ...(hovers ? ['hover' as const] : []),
  ];
  return fc.record({ kind: fc.constantFrom(...kinds), choice: fc.nat(9999), detail: fc.nat(9999) });
}

/** Does the step, and says what it came to. */
export async function perform<State>(
  { kind, choice, detail }: Step,
  actions: Actions<State>,
  app: Rendered<State>,
): Promise<string> {
  if (kind === 'change') {
    const [name, change] = choose(Object.entries(actions.changes), choice)!;
    const picks: number[] = [];
    void change(
      app,
      ({ length }) => picks[picks.push(length ? Math.floor(detail / 7 ** picks.length) % length : -1) - 1]!,
    );
    return `app: ${name} ${picks.join(' ')}`;
  }
  if (kind === 'key') {
    const key = choose(actions.keys, choice)!;
    const focused = deepActiveElement() as HTMLElement;
    // Past these, focus rightly leaves the page.
    if (focused.dataset.edge && key === { start: 'Shift+Tab', end: 'Tab' }[focused.dataset.edge]) return 'nothing';
    const description = `press ${key} on ${describeElement(focused)}`;
    await press(key);
    return description;
  }

  // A popup follows its anchor a frame late, and the mouse would miss it.
  await settled();
  const selector = kind === 'click' ? (actions.clicks ?? controls) : actions.hovers!;
  const elements = deepElements().filter(
    element => element.matches(selector) && !element.matches(':disabled') && element.checkVisibility(),
  );
  // From the chosen one onwards, since a layer may cover most of them.
  const start = choice % elements.length;
  for (const element of [...elements.slice(start), ...elements.slice(0, start)]) {
    const point = reachablePoint(element);
    if (!point) continue;
    const description = `${kind} ${describeElement(element)}`;
    await (kind === 'click' ? click : hover)(point);
    return description;
  }
  return 'nothing';
}

function choose<Item>(list: Item[], choice: number): Item | undefined {
  return list[choice % list.length];
}
