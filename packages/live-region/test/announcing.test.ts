import { Announcement, IAnnouncer, LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { IEventAggregator } from '@aurelia/kernel';
import { eventually, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { advance, regions, start, written } from './support.ts';

test('the regions are on the page, unseen and empty, before the first message is written', async () => {
  const { announcer } = await start();
  announcer.announce('<b>Saved</b>');
  await advance(150);
  expect(regions().map(region => [region.ariaLive, region.textContent])).toEqual([
    ['polite', ''],
    ['assertive', ''],
  ]);

  await advance(500);
  expect(written()).toEqual(['<b>Saved</b>']);
  const { width, height } = regions()[0]!.parentElement!.getBoundingClientRect();
  expect([width, height]).toEqual([1, 1]);
});

test('messages from one tick are written in order, and a repeat differs from the text before it', async () => {
  const { announcer, heard } = await start();
  for (const text of ['Saved', 'Saved', 'Saved']) announcer.announce(text);
  announcer.announce('Offline', { politeness: 'assertive' });
  await advance(1000);

  expect(heard).toEqual(['Saved', 'Saved', 'Saved', 'Offline!']);
  expect(regions().map(region => [...region.children].map(message => message.textContent))).toEqual([
    ['Saved', 'Saved\u00a0', 'Saved'],
    ['Offline\u00a0'],
  ]);
});

test('spoken text is removed, and nothing is left running', async () => {
  const { announcer } = await start();
  announcer.announce('Saved');
  await advance(3000);
  expect(written()).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
});

test('a key replaces or withdraws a waiting message, and leaves a written one alone', async () => {
  const { announcer, heard } = await start();
  announcer.announce('Seats: 1', { key: 0 });
  announcer.announce('Uploading', { key: 'upload' });
  announcer.announce('Hello');
  announcer.announce('Seats: 2', { key: 0 });
  announcer.announce('', { key: 'upload' });
  await advance(1000);
  announcer.announce('Seats: 3', { key: 0 });
  await advance(1000);
  expect(heard).toEqual(['Seats: 2', 'Hello', 'Seats: 3']);
});

test('clear() drops what waits, and a disposed listener hears no more', async () => {
  const { announcer, heard } = await start();
  const listener = vi.fn();
  const subscription = announcer.subscribe(listener);
  announcer.announce('Dropped');
  announcer.clear();
  announcer.announce('First');
  await advance(1000);
  subscription.dispose();
  announcer.announce('Second');
  await advance(1000);

  expect(heard).toEqual(['First', 'Second']);
  expect(listener.mock.calls).toEqual([[{ text: 'First', politeness: 'polite' }]]);
});

test('of a burst of 10,000 the assertive one and the newest wait, with one warning', async () => {
  const { announcer, heard } = await start();
  announcer.announce('Offline', { politeness: 'assertive' });
  for (let index = 1; index <= 10_000; index++) announcer.announce(`Row ${index}`);
  expect(takeWarnings()).toEqual([expect.stringContaining('key')]);

  await advance(6000);
  expect(written().length).toBeLessThan(25);
  await advance(2000);
  expect(heard).toEqual(['Offline!', ...Array.from({ length: 49 }, (_, index) => `Row ${9952 + index}`)]);
});

test('assertive messages are bounded too', async () => {
  const { announcer, heard } = await start();
  for (let index = 1; index <= 60; index++) announcer.announce(`Alarm ${index}`, { politeness: 'assertive' });
  await advance(8000);
  expect([heard.length, heard[0]]).toEqual([50, 'Alarm 11!']);
  expect(takeWarnings()).toHaveLength(1);
});

test('empty text is silent, and bad input warns', async () => {
  const { announcer, heard } = await start();
  for (const text of ['', '  ', null, undefined, {}, 0]) announcer.announce(text as string);
  announcer.announce('Loud', { politeness: 'ASSERTIVE' as 'assertive' });
  announcer.announce('Odd', { politeness: 'rude' as 'polite' });
  await advance(1000);
  expect(heard).toEqual(['0', 'Loud!', 'Odd']);
  expect(takeWarnings()).toEqual([
    expect.stringContaining('Use a string'),
    expect.stringContaining('polite or assertive'),
  ]);
});

test('a listener that throws neither stalls the queue nor deafens the others', async () => {
  const { announcer } = await start();
  const reportError = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  const later = vi.fn();
  announcer.subscribe(() => {
    throw new Error('Broken log');
  });
  announcer.subscribe(later);
  announcer.announce('One');
  announcer.announce('Two');
  await advance(1000);
  expect([later.mock.calls.length, reportError.mock.calls.length]).toEqual([2, 2]);
  reportError.mockRestore();
});

test('a published Announcement is spoken, though nothing injects the announcer', async () => {
  const { container } = await render('', {}, { register: [LiveRegionConfiguration] });
  container.get(IEventAggregator).publish(new Announcement('Offline', 'assertive'));
  await eventually(() => expect(regions()[1]).toHaveTextContent('Offline'));
});

test('the service works with nothing registered', async () => {
  const { container } = await render('');
  container.get(IAnnouncer).announce('Saved');
  await eventually(() => expect(written()).toEqual(['Saved']));
});

test('a stopped app says no more', async () => {
  const { announcer, stop } = await start();
  announcer.announce('Waiting');
  await stop();
  announcer.announce('Late');
  expect([regions(), vi.getTimerCount()]).toEqual([[], 0]);
});

test('the element announces each change but not its first value, and shows the message when visible', async () => {
  const template =
    '<a11y-live-region message="${page} of ${pages}" visible.bind="visible" politeness.bind="politeness"></a11y-live-region>';
  const { state, host, heard } = await start(template, { page: 1, pages: 2, visible: false, politeness: 'polite' });
  expect(host.textContent).toBe('');

  Object.assign(state, { page: 3, pages: 4, visible: true });
  await settled();
  Object.assign(state, { page: 4, politeness: 'assertive' });
  await settled();
  await advance(1000);
  expect(heard).toEqual(['3 of 4', '4 of 4!']);
  expect(host).toHaveTextContent('4 of 4');
});
