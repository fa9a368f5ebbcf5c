import '@aurelia-a11y/testing/setup';
import { FeedConfiguration } from '@aurelia-a11y/feed';
import { findFeed } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('the driver loads more, through a failure, to the end', async () => {
  const posts = ['One'];
  const more = vi.fn(() => Promise.resolve(posts.push('Two') < 2)).mockRejectedValueOnce(new Error('Offline'));
  await renderInTestDom(
    '<a11y-feed label="News" load.bind="more"><article repeat.for="post of posts"><h2>${post}</h2>Text</article></a11y-feed>',
    [FeedConfiguration],
    { posts, more },
  );
  const feed = await findFeed('News');
  await feed.loadMore();
  expect(feed).toMatchObject({ articles: ['One'], hasFailed: true, hasEnded: false });
  await feed.loadMore();
  expect(feed).toMatchObject({ articles: ['One', 'Two'], hasFailed: false, hasEnded: true, isLoading: false });
  await expect(feed.loadMore()).rejects.toThrow('nothing more to load');
});
