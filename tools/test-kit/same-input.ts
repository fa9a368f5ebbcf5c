import { locators, userEvent, type Locator } from 'vitest/browser';
import { click, hover, unhover, type MouseOptions, type MouseTarget } from './mouse.ts';

/**
 * Sends `userEvent`'s and locators' clicks and hovers through the kit's mouse. The drivers' own differ: WebKit's waits for
 * nothing and picks the wrong element in a shadow root, and Playwright's refuses `aria-disabled` and is several times slower.
 */
export function useOneMouse(): void {
  const actions = {
    click,
    hover,
    unhover,
    dblClick: (target: MouseTarget, options?: MouseOptions) => click(target, { ...options, clickCount: 2 }),
    tripleClick: (target: MouseTarget, options?: MouseOptions) => click(target, { ...options, clickCount: 3 }),
  };
  Object.assign(userEvent, actions);
  for (const [name, action] of Object.entries(actions)) {
    locators.extend({
      [name](this: Locator, options?: MouseOptions) {
        return action(this, options);
      },
    });
  }
}

/**
 * Stands in for the browser's toolbar with one Tab stop outside the test's frame. Once Tab has reached Firefox's real
 * toolbar its driver cannot focus the page again, and WebKit has no stop there at all.
 */
export function addToolbarStop(): void {
  const outer = parent.document;
  for (const old of outer.querySelectorAll('.toolbar-stop')) old.remove();
  const [before, after] = (['afterbegin', 'beforeend'] as const).map(place => {
    const stop = Object.assign(outer.createElement('span'), { className: 'toolbar-stop', tabIndex: 0 });
    stop.style.cssText = 'position: fixed; top: 0';
    outer.body.insertAdjacentElement(place, stop);
    return stop;
  }) as [HTMLElement, HTMLElement];
  for (const stop of [before, after]) {
    stop.addEventListener('keydown', ({ code, shiftKey }) => code === 'Tab' && (shiftKey ? after : before).focus());
  }
}
