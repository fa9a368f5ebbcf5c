import { FeedConfiguration } from '@aurelia-a11y/feed';
import { render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { article, button, frames, news, topOf } from './support.ts';

test.each([
  ['at the top of the feed', 0, 1, undefined],
  ['further down', 230, 3, undefined],
  ['at the top of the page', 0, 1, ''],
])('%s, an article that is put in front moves nothing on screen', async (_, scrollTop, seen, style) => {
  const { posts, scroller } = await news({ count: 20, style });
  scroller.scrollTop = scrollTop;
  await frames();
  const before = topOf(seen);
  posts.unshift({ name: 'older', height: 137 });
  await expect.element(article(1)).toHaveAttribute('aria-posinset', '2');
  await frames();
  expect(Math.abs(topOf(seen) - before)).toBeLessThanOrEqual(1);
});

test('nor does one above the view that grows, or goes', async () => {
  const { posts, scroller } = await news({ count: 20 });
  scroller.scrollTop = 530;
  await frames();
  const before = topOf(7);
  posts[1].height = 175;
  await frames();
  expect(Math.abs(topOf(7) - before)).toBeLessThanOrEqual(1);
  posts.shift();
  await frames();
  expect(Math.abs(topOf(7) - before)).toBeLessThanOrEqual(1);
});

test('a focused control above the feed is not scrolled away for a new article', async () => {
  const { posts } = await news({ count: 20, style: '' });
  button('Before').element().focus();
  posts.unshift({ name: 'mine' });
  await frames();
  expect(scrollY).toBe(0);
});

test('articles in wrappers count, nested and hidden ones do not, and an author’s attributes stay', async () => {
  await render(
    `<h2 id="title">Latest</h2>
    <a11y-feed aria-labelledby="title">
      <div><article><h3>One</h3><article aria-label="Comment"></article></article></div>
      <article hidden></article>
      <div role="article" aria-label="Two" tabindex="-1" aria-setsize="40"><h3>Heading</h3></div>
    </a11y-feed>`,
    {},
    { register: [FeedConfiguration] },
  );
  const marksOf = (name: string) => {
    const element = page.getByRole('feed', { name: 'Latest' }).getByRole('article', { name }).element();
    return ['tabindex', 'aria-posinset', 'aria-setsize'].map(mark => element.getAttribute(mark));
  };
  expect(marksOf('One')).toEqual(['0', '1', '2']);
  expect(marksOf('Comment')).toEqual([null, null, null]);
  expect(marksOf('Two')).toEqual(['-1', '2', '40']);
});

test('a feed with no name gets one warning', async () => {
  await render('<a11y-feed><article>Text</article></a11y-feed>', {}, { register: [FeedConfiguration] });
  await settled();
  expect(takeWarnings()).toEqual([expect.stringContaining('Give it a label')]);
});
