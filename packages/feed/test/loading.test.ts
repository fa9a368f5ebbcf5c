import { RouterConfiguration } from '@aurelia/router';
import { click, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { addTo, article, button, feed, frames, news, type Post } from './support.ts';

test('it loads once as its end comes into view, is busy meanwhile, and says what came', async () => {
  const answer = Promise.withResolvers<null>();
  const { scroller, signals, said } = await news({ load: posts => answer.promise.then(() => addTo(posts, 5)) });
  await frames();
  expect(signals).toHaveLength(0);
  scroller.scrollTop = scroller.scrollHeight;
  await expect.element(feed).toHaveAttribute('aria-busy', 'true');
  await click(button('Loading…'));
  answer.resolve(null);
  await expect.element(feed).toHaveAttribute('aria-busy', 'false');
  await expect.poll(() => said).toContain('5 articles loaded');
  await expect.element(article(11)).toHaveAttribute('aria-setsize', '-1');
  expect(signals).toHaveLength(1);
});

test('an empty feed loads until its view is full, also beside the router’s load attribute', async () => {
  const register = [RouterConfiguration.customize({ historyStrategy: 'none', useUrlFragmentHash: true })];
  const { posts } = await news({ count: 0, load: posts => addTo(posts, 1), register });
  await expect.element(article(4)).toBeInTheDocument();
  await frames();
  expect(posts).toHaveLength(4);
});

test('false ends it, until another function starts it again', async () => {
  const { signals, said, state, posts } = await news({ count: 1, load: posts => (addTo(posts, 1), false) });
  await expect.element(article(2)).toHaveAttribute('aria-setsize', '2');
  await expect.poll(() => said).toEqual(['1 article loaded', 'No more articles']);
  await expect.element(button('Load more')).not.toBeInTheDocument();
  expect(signals).toHaveLength(1);
  posts.splice(0);
  state.more = () => addTo(posts, 9);
  await expect.element(article(9)).toHaveAttribute('aria-setsize', '-1');
});

test.each([
  ['rejects', () => Promise.reject(new Error('Offline'))],
  ['throws', () => JSON.parse('{')],
])('a load that %s is spoken and not repeated, and Retry leads to the first new article', async (_, fail) => {
  const { signals, said } = await news({ count: 1, load: (posts, call) => (call === 1 ? fail() : addTo(posts, 9)) });
  await expect.poll(() => said).toContain('Loading failed.');
  expect(signals).toHaveLength(1);
  await expect.element(feed).toHaveAttribute('aria-busy', 'false');
  await press('Tab', 'Tab', 'Tab');
  await expect.element(button('Retry')).toHaveFocus();
  await press('Enter');
  await expect.element(article(2)).toHaveFocus();
});

test.each([
  ['adds nothing', 2, () => true],
  ['adds nothing to an empty feed', 0, () => true],
  ['only replaces the articles', 2, (posts: Post[]) => posts.splice(0, 2, { name: 1 }, { name: 2 })],
  ['only adds in front', 1, (posts: Post[]) => posts.unshift({ name: 'new' })],
])('a load that %s does not loop, and the button asks again', async (_, count, load) => {
  const { signals } = await news({ count, load });
  await expect.poll(() => signals.length).toBe(1);
  await frames();
  expect(signals).toHaveLength(1);
  await click(button('Load more'));
  await frames();
  expect(signals).toHaveLength(2);
});

test('a load that brought nothing is tried again when the user comes back, and the button says that nothing is new', async () => {
  const { scroller, signals, said } = await news({ load: () => true });
  for (const calls of [1, 2]) {
    scroller.scrollTop = 0;
    await frames();
    scroller.scrollTop = scroller.scrollHeight;
    await expect.poll(() => signals.length).toBe(calls);
    await frames();
  }
  await click(button('Load more'));
  await expect.poll(() => said).toContain('Nothing new');
});

test('a feed that drops as many articles as it adds goes on loading', async () => {
  const { scroller, signals } = await news({
    count: 12,
    load(posts, call) {
      posts.splice(0, 5);
      for (const letter of 'abcde') posts.push({ name: `${call}${letter}` });
    },
  });
  for (const calls of [1, 2]) {
    scroller.scrollTop = scroller.scrollHeight;
    await expect.element(article(`${calls}e`)).toBeInTheDocument();
    await frames();
    expect(signals).toHaveLength(calls);
  }
});

test('articles that are rendered late let it go on', async () => {
  const { posts, signals } = await news({ count: 1, load: () => true });
  await expect.poll(() => signals.length).toBe(1);
  await frames();
  addTo(posts, 1);
  await expect.poll(() => signals.length).toBe(2);
});

test('another function, or leaving the page, aborts the load, whose outcome counts for nothing', async () => {
  const old = Promise.withResolvers<boolean>();
  const { signals, state } = await news({ count: 1, load: () => old.promise });
  await expect.poll(() => signals.length).toBe(1);
  state.more = signal => new Promise(() => signals.push(signal));
  old.resolve(false);
  await expect.poll(() => signals.map(signal => signal.aborted)).toEqual([true, false]);
  await expect.element(page.getByText('No more articles')).not.toBeInTheDocument();
  state.shown = false;
  await expect.poll(() => signals[1].aborted).toBe(true);
});
