import { deepActiveElement, press, render, type Rendered, settled } from '@tools/test-kit';

export interface Sample {
  value: unknown;
  /** What a form submits for it. A file goes by its name. */
  entries: string[];
}

export interface ControlFixture {
  register: unknown[];
  /** The control's tag. The suite gives it its name, its label, and the bindables that every control has. */
  element: string;
  /** Its other attributes, and its content. */
  attributes?: string;
  content?: string;
  /** What those bind to. */
  state?: () => object;
  /** A selector for the element that takes the name. */
  part: string;
  first: Sample;
  second: Sample;
  /** Left out for a control that always has a value, as a slider has. */
  empty?: Sample;
  /** With focus in the control: goes from the first value to the second in one change, and asserts nothing. */
  change: (host: HTMLElement) => Promise<unknown>;
  /** What the user sees of the value, in any form that differs between the samples. */
  shown: (part: HTMLElement) => unknown;
  /** For a control whose part is a text input. */
  typed?: {
    /** Text that spells the second value. */
    second: string;
    unreadable: string;
    /** Text that spells a value past a limit that `attributes` set. */
    outOfRange?: { text: string; value: unknown };
  };
}

interface ControlState {
  value: unknown;
  name: string;
  required: boolean;
  disabled: boolean;
  readonly: boolean;
  isFieldsetDisabled: boolean;
}

export interface ControlOptions {
  state?: Partial<ControlState> & Record<string, unknown>;
  /** The attributes that name it. The default is a `label`. */
  naming?: string;
  /** Attributes of the form. */
  form?: string;
  /** Puts markup around the control's. */
  around?: (control: string) => string;
  register?: unknown[];
  shadow?: boolean;
}

export interface MountedControl extends Rendered<ControlState> {
  form: HTMLFormElement;
  control: HTMLElement;
  part: HTMLElement;
  /** The control's `a11y-change`, and each `input` and `change` that reached the form. */
  events: Event[];
  entries: (name?: string) => string[];
  hasFocus: () => boolean;
}

/** Turning `isThere` off destroys the control. */
export const removable: ControlOptions = {
  state: { isThere: true },
  around: control => `<div if="value.bind: isThere; cache: false">${control}</div>`,
};

/** A list is copied, so that no test changes the fixture's. */
export function valueOf({ value }: Sample): unknown {
  return Array.isArray(value) ? [...value] : value;
}

export async function mountControl(fixture: ControlFixture, options: ControlOptions = {}): Promise<MountedControl> {
  const { element, attributes = '', content = '' } = fixture;
  const { naming = 'label="Choice"', around = control => control, register = [], shadow } = options;
  const markup = `<${element} ${naming} ${attributes} value.bind="value" name.bind="name" required.bind="required"
    disabled.bind="disabled" readonly.bind="readonly">${content}</${element}>`;
  const template = `
    <form ${options.form ?? ''}>
      <button type="button">Before</button>
      <fieldset disabled.bind="isFieldsetDisabled">${around(markup)}</fieldset>
      <button type="button">After</button>
    </form>`;
  const flags = { required: false, disabled: false, readonly: false, isFieldsetDisabled: false };
  const state = { ...fixture.state?.(), ...flags, value: valueOf(fixture.first), name: 'choice', ...options.state };
  const rendered = await render<ControlState>(template, state, {
    register: [...fixture.register, ...register],
    shadow,
  });

  const form = (rendered.host.shadowRoot ?? rendered.host).querySelector('form')!;
  const control = form.querySelector<HTMLElement>(element)!;
  const events: Event[] = [];
  control.addEventListener('a11y-change', event => events.push(event));
  for (const type of ['input', 'change']) form.addEventListener(type, event => events.push(event));
  form.addEventListener('submit', event => event.preventDefault());
  return {
    ...rendered,
    form,
    control,
    events,
    part: control.matches(fixture.part) ? control : control.querySelector(fixture.part)!,
    entries: (name = 'choice') =>
      new FormData(form).getAll(name).map(entry => (typeof entry === 'string' ? entry : entry.name)),
    hasFocus: () => control.contains(deepActiveElement()),
  };
}

export async function tabIn({ form }: MountedControl): Promise<void> {
  form.querySelector('button')!.focus();
  await press('Tab');
}

/** Tabs in and tries to make the fixture's change. */
export async function tryChange(fixture: ControlFixture, mounted: MountedControl): Promise<void> {
  await tabIn(mounted);
  await fixture.change(mounted.control);
  await settled();
}
