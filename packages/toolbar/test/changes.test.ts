import { CustomElement } from '@aurelia/runtime-html';
import { press, settled } from '@tools/test-kit';
import { test } from 'vitest';
import { bar, expectFocus, expectVisits, start } from './support.ts';

test('focus goes to a neighbour when its button is disabled, and out when all are', async () => {
  const { state } = await start(
    bar(`<button disabled.bind="left < 1" click.trigger="left = 0">A</button>
      <button disabled.bind="left < 3" click.trigger="left = 2">B</button>
      <button disabled.bind="left < 2" click.trigger="left = 1">C</button>`),
    { left: 3 },
  );
  await press('Tab', 'ArrowRight');
  await expectVisits('Enter', 'C', 'A', 'After');
  state.left = 1;
  await settled();
  await expectVisits('Shift+Tab', 'A');
});

test('controls that come, go, move and come back are followed', async () => {
  const { state } = await start(
    bar('<button repeat.for="name of names">${name}</button><button if.bind="hasMore">More</button>'),
    { names: ['A', 'B'], hasMore: true },
  );
  await press('Tab', 'End');
  state.hasMore = false;
  await expectFocus('B');
  state.names = ['B', 'C', 'A'];
  state.hasMore = true;
  await settled();
  await expectVisits('ArrowRight', 'C', 'A', 'More', 'B');
  await expectVisits('Tab', 'After');
});

test('it has a Tab stop once a fieldset around it is enabled', async () => {
  const { state } = await start(`<fieldset disabled.bind="isOff">${bar('<button>A</button>')}</fieldset>`, {
    isOff: true,
  });
  state.isOff = false;
  await settled();
  await expectVisits('Tab', 'A', 'After');
});

test('controls are followed in shadow roots and through slots', async () => {
  const shadowOptions = { mode: 'open' } as const;
  const register = [
    CustomElement.define({ name: 'x-bar', template: bar('<slot></slot>'), shadowOptions }),
    CustomElement.define({
      name: 'x-pair',
      template: '<button disabled.bind="more">A</button><button>B</button><button if.bind="more">C</button>',
      bindables: ['more'],
      shadowOptions,
    }),
  ];
  const { state } = await start(
    '<x-bar><x-pair more.bind="hasInner"></x-pair><button if.bind="hasOuter">D</button></x-bar>',
    { hasInner: false, hasOuter: false },
    { register },
  );
  state.hasInner = true;
  await settled();
  await expectVisits('Tab', 'B', 'After');
  state.hasOuter = true;
  await settled();
  await expectVisits('Shift+Tab', 'B');
  await expectVisits('ArrowRight', 'C', 'D', 'B');
});
