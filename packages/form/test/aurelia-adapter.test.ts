import { expect, test } from 'vitest';
import { bindingsFedBy, flushRateLimit, rereadControl, scopeOf } from '../src/aurelia-adapter.ts';
import { valueObserverOf } from '../src/observers.ts';
import { renderPage } from './support.ts';

const renderInput = (expression: string) =>
  renderPage(`<input value.bind="${expression}">`, { name: '' }, { rules: () => {} });

test("the plugin's connector has the members that the adapter uses", async () => {
  const { controller, host } = await renderInput("name & validate:'changeOrBlur'");
  expect([...controller.subscribers]).toHaveLength(1);
  const [connector] = controller.subscribers;
  const expected = { triggerEvent: 'blur', isChangeTrigger: true, isDirty: false, validatedOnce: false };
  for (const [name, value] of Object.entries(expected)) expect(connector).toHaveProperty(name, value);
  expect(Reflect.get(connector!, 'target')).toBe(host.querySelector('input'));
  expect(Reflect.get(connector!, 'handleEvent')).toBeTypeOf('function');
});

test('an observer rereads its control and leads to its binding, whose scope and delayed write can be reached', async () => {
  const { host, state } = await renderInput('name & debounce:60000');
  const input = host.querySelector('input')!;
  const observer = valueObserverOf(input)!;
  const [binding] = bindingsFedBy(observer);
  expect(scopeOf(binding!)!.bindingContext).toBe(state);

  input.value = 'a';
  rereadControl(observer);
  expect(state.name).toBe('');
  flushRateLimit(binding!);
  expect(state.name).toBe('a');
});
