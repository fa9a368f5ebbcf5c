import { activeElement, contains, findTarget, isRtl, isShown } from '@aurelia-a11y/core';
import { addIdReference, parentOf } from '@aurelia-a11y/core/internal';
import { expect, onTestFinished, test } from 'vitest';

test('the helpers see through shadow roots and slots', () => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  host.setHTMLUnsafe(
    '<b></b><div dir="rtl"><template shadowrootmode="open"><section><slot></slot><input><b></b></section></template><i></i></div>',
  );
  const [section, input, slotted] = ['section', 'input', 'i'].map(selector => findTarget(selector));

  input.focus();
  expect(activeElement()).toBe(input);
  expect([contains(section, slotted), contains(host, input), contains(input, section)]).toEqual([true, true, false]);
  expect(findTarget('b', input)).toBe(section.lastElementChild);
  expect([isRtl(input), isRtl(host), isShown(slotted)]).toEqual([true, false, true]);
  section.inert = true;
  expect(isShown(slotted)).toBe(false);
});

test("an id reference joins the author's own, and leaves them as they were", () => {
  const input = document.createElement('input');
  input.setAttribute('aria-describedby', 'own');
  const remove = addIdReference(input, 'aria-describedby', 'hint');
  expect(input.getAttribute('aria-describedby')).toBe('own hint');
  remove();
  expect(input.getAttribute('aria-describedby')).toBe('own');
});

test.for(['assignedSlot', 'parentElement', 'parentNode'])('a field named %s does not hide its form’s parent', name => {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `<form><input name="${name}"></form>`;
  const form = root.querySelector('form');
  expect(parentOf(form) === host).toBe(true);
  expect(contains(document.body, root.querySelector('input'))).toBe(true);
});
