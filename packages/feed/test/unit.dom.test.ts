import { FeedConfiguration } from '@aurelia-a11y/feed';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, an empty feed loads its first page, and the button the next', async () => {
  const posts: string[] = [];
  const { host } = await renderInTestDom(
    '<a11y-feed label="News" load.bind="more"><article repeat.for="post of posts">${post}</article></a11y-feed>',
    [FeedConfiguration],
    { posts, more: () => posts.push(`Post ${posts.length + 1}`) },
  );
  await expect.poll(() => host.querySelector('button')!.textContent).toBe('Load more');
  expect(posts).toEqual(['Post 1']);
  host.querySelector('button')!.click();
  await expect.poll(() => host.querySelector('[aria-posinset="2"]')?.textContent).toBe('Post 2');
});
