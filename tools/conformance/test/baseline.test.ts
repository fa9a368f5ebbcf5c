import { takeBaseline } from '@tools/conformance';
import { expect, test } from 'vitest';

const listener = () => {};

/** Each sets something up, and returns how to tear it down. */
const setUps = {
  'keydown listener': () => {
    document.addEventListener('keydown', listener, true);
    document.removeEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener, { capture: true });
  },
  'resize listener': () => {
    const controller = new AbortController();
    window.addEventListener('resize', listener, { signal: controller.signal });
    return () => controller.abort();
  },
  'ping listener': () => {
    document.body.addEventListener('ping', listener, { once: true });
    return () => document.body.dispatchEvent(new Event('ping'));
  },
  MutationObserver: () => {
    const observer = new MutationObserver(listener);
    observer.observe(document.body, { childList: true });
    return () => observer.disconnect();
  },
  ResizeObserver: () => {
    const observer = new ResizeObserver(listener);
    observer.observe(document.body);
    return () => observer.unobserve(document.body);
  },
  setTimeout: () => clearTimeout.bind(window, setTimeout(listener, 60_000)),
  setInterval: () => clearInterval.bind(window, setInterval(listener, 1)),
  requestAnimationFrame: () => cancelAnimationFrame.bind(window, requestAnimationFrame(listener)),
  '1 more #comment in body': () => {
    const comment = document.body.appendChild(document.createComment(''));
    return () => comment.remove();
  },
  'overflow: hidden': () => {
    document.documentElement.style.overflow = 'hidden';
    return () => document.documentElement.style.removeProperty('overflow');
  },
};

test.for(Object.keys(setUps))('the leak check reports "%s" until it is torn down', name => {
  const leftovers = takeBaseline();
  const tearDown = setUps[name]();
  expect(leftovers()).toEqual([expect.stringContaining(name)]);
  tearDown();
  expect(leftovers()).toEqual([]);
});
