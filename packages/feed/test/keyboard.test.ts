import { isInSight } from '@aurelia-a11y/focus/internal';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { addTo, article, button, frames, news } from './support.ts';

test('Page keys move between articles, also from a link, and Control with Home or End leaves the feed', async () => {
  await news({ load: () => true, content: '<a href="#">Read</a>' });
  await press('Tab', 'Tab', 'Tab', 'PageDown', 'PageDown', 'PageDown', 'PageUp');
  await expect.element(article(3)).toHaveFocus();
  expect(isInSight(article(3).element() as HTMLElement)).toBe(true);
  await press('Control+Home');
  await expect.element(button('Before')).toHaveFocus();
  await press('Tab', 'Control+End');
  await expect.element(button('After')).toHaveFocus();
});

test('a field in an article keeps those keys', async () => {
  await news({ count: 2, content: '<textarea aria-label="Reply"></textarea>' });
  await press('Tab', 'Tab', 'Tab', 'PageDown', 'Control+End');
  await expect.element(page.getByRole('textbox').first()).toHaveFocus();
});

test('Page Down on the last article waits for the next', async () => {
  const answer = Promise.withResolvers<null>();
  await news({ count: 1, load: posts => answer.promise.then(() => addTo(posts, 9)) });
  await press('Tab', 'Tab', 'PageDown');
  answer.resolve(null);
  await expect.element(article(2)).toHaveFocus();
});

test('Tab gets past an endless feed, and reading on loads again', async () => {
  const { signals } = await news({ count: 5, load: posts => addTo(posts, 5) });
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await frames();
  await press('Tab', 'Tab');
  await expect.element(button('After')).toHaveFocus();
  expect(signals).toHaveLength(0);
  await press('Shift+Tab', 'Shift+Tab', 'PageDown');
  await expect.element(article(6)).toHaveFocus();
});

test('a control after the feed stays in sight when a load ends after the user went there', async () => {
  const answer = Promise.withResolvers<null>();
  const { signals } = await news({ count: 1, style: '', load: posts => answer.promise.then(() => addTo(posts, 30)) });
  await expect.poll(() => signals.length).toBe(1);
  await press('Tab', 'Tab', 'Control+End');
  answer.resolve(null);
  await expect.element(article(31)).toBeInTheDocument();
  await frames();
  await expect.element(button('After')).toBeInViewport();
  expect(signals).toHaveLength(1);
});

test('focus goes to the next article when its own is removed, and to the last when the button goes', async () => {
  const { posts, signals } = await news({ count: 2, load: (_, call) => call === 1 });
  await expect.poll(() => signals.length).toBe(1);
  await frames();
  await press('Tab', 'Tab');
  posts.shift();
  await expect.element(article(2)).toHaveFocus();
  await press('Tab', 'Enter');
  await expect.element(button('Load more')).not.toBeInTheDocument();
  await expect.element(article(2)).toHaveFocus();
});
