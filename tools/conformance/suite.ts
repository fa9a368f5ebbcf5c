import { deepElements, eventually, settled } from '@tools/test-kit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bindingTests } from './bindings.ts';
import { expectAccessibleMarkup, expectUsablePage, mount, open, operate, rest, type Fixture } from './fixture.ts';
import { leakTests } from './leaks.ts';

const markupLikeText = '<img data-injected src="data:,"> ${1 + 1} & "a" \'b\' ]';

/** A field hides the property of its form that has the same name. */
const hidingFields = (
  'action after before children closest contains dir elements hidden id lang length matches method name remove ' +
  'reset role style submit target title'
)
  .split(' ')
  .map(name => `<input type="hidden" name="${name}">`)
  .join('');

const stylesheets = import.meta.glob<string>(['../../packages/*/src/{tokens,base,styles}.css', '!**/ui/**'], {
  query: '?inline',
  import: 'default',
});

/** Declares the tests that every component must pass. */
export function conformance<State extends object>(name: string, fixture: Fixture<State>): void {
  describe(name, () => {
    test('works with no stylesheet, and axe finds no fault', async () => {
      const mounted = await mount(fixture);
      await operate(mounted, expectAccessibleMarkup);
      await expectUsablePage(mounted);
    });

    test('works with the stylesheets', async () => {
      const style = document.head.appendChild(document.createElement('style'));
      onTestFinished(() => style.remove());
      style.textContent = (await Promise.all(Object.values(stylesheets).map(load => load()))).join('\n');
      await operate(await mount(fixture));
    });

    test('works in a shadow-DOM app', async () => {
      await operate(await mount(fixture, { shadow: true }));
    });

    test('works in a form whose fields are named like its properties', async () => {
      const { template } = fixture;
      const inForm = template.includes('</form>') ? template : `<form submit.trigger:prevent="0">${template}</form>`;
      await operate(await mount({ ...fixture, template: inForm.replaceAll('</form>', `${hidingFields}</form>`) }));
    });

    test('works right to left', async () => {
      await operate(await mount(fixture, { direction: 'rtl' }));
    });

    test('works in two apps on a page, and after one of them stops', async () => {
      const [first, second] = [await mount(fixture, { text: 'Delivery' }), await mount(fixture, { text: 'Billing' })];
      await operate(first);
      await operate(second, () =>
        expect(first.state, 'the state of the other app').toMatchObject(plainValues(fixture.state(first.text))),
      );
      await first.stop();
      await operate(second);
    });

    test('works when a cached if.bind shows it again, also after hiding it while open', async () => {
      const mounted = await mount(fixture);
      const view = mounted.root.querySelector('[data-fixture]');
      await open(mounted);
      mounted.state.mounted = false;
      await eventually(() => expect(view).not.toBeInTheDocument());
      await expectUsablePage(mounted);

      await rest(mounted);
      mounted.state.mounted = true;
      await eventually(() => expect(view).toBeInTheDocument());
      await settled();
      await operate(mounted);
    });

    test('shows markup-like text as text', async () => {
      await operate(await mount(fixture, { text: markupLikeText }), () => {
        const elements = deepElements();
        expect(elements.filter(element => element.hasAttribute('data-injected'))).toEqual([]);
        const isShowing = (element: Element): boolean =>
          `${element.textContent} ${element.ariaLabel}`.includes(markupLikeText);
        expect(elements.some(isShowing), 'the text is on the page, letter for letter').toBe(true);
      });
    });

    test('works when it is registered twice, and nothing complains', async () => {
      const complaints: unknown[] = [];
      const { warn } = console;
      console.warn = (...parts: unknown[]): void => void complaints.push(parts);
      onTestFinished(() => void (console.warn = warn));
      await operate(await mount({ ...fixture, register: [...fixture.register, ...fixture.register] }));
      expect(complaints).toEqual([]);
    });

    bindingTests(fixture);
    leakTests(fixture);
  });
}

/** Functions, promises and the like differ from one fresh state to the next. */
function plainValues(state: object): object {
  return Object.fromEntries(
    Object.entries(state).filter(([, value]) => typeof value !== 'object' && typeof value !== 'function'),
  );
}
