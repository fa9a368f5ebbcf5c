import { FeedConfiguration } from '@aurelia-a11y/feed';
import { renderOnServer } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('a server renders a named feed of named and numbered articles, and loads nothing', async () => {
  const more = vi.fn();
  const { host } = await renderOnServer(
    `<a11y-feed label="News" load.bind="more"><article repeat.for="n of 2"><h2>Post \${n}</h2></article></a11y-feed>
    <a11y-feed label="Empty" load.bind="more"></a11y-feed>`,
    [FeedConfiguration],
    { more },
  );
  const second = host.querySelector('[role=feed][aria-label=News] [aria-posinset="2"][aria-setsize="-1"]')!;
  expect(host.ownerDocument.getElementById(second.getAttribute('aria-labelledby')!)!.textContent).toBe('Post 1');
  expect(more).not.toHaveBeenCalled();
});
