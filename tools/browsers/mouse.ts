import type { BrowserCommand } from 'vitest/node';

/** A move to a point of the viewport, then what the button does there. */
export interface MouseStep {
  x: number;
  y: number;
  action: 'move' | 'down' | 'up' | 'click';
  button?: 'left' | 'middle' | 'right';
  clickCount?: number;
}

const buttonNumbers = { left: 0, middle: 1, right: 2 } as const;

/** Works the real mouse, in one round trip from the page. */
export const mouse: BrowserCommand<[step: MouseStep]> = async (
  context,
  { x, y, action, button = 'left', clickCount = 1 },
) => {
  if (context.provider.name === 'playwright') {
    if (action === 'click') return context.page.mouse.click(x, y, { button, clickCount });
    await context.page.mouse.move(x, y);
    if (action !== 'move') await context.page.mouse[action]({ button });
    return;
  }
  const [down, up] = ['pointerDown', 'pointerUp'].map(type => ({ type, button: buttonNumbers[button] }));
  const presses = {
    move: [],
    down: [down],
    up: [up],
    click: Array.from({ length: clickCount }, () => [down, up]).flat(),
  }[action];
  const actions = [{ type: 'pointerMove', origin: 'viewport', duration: 0, x, y }, ...presses];
  await context.browser.performActions([
    { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions },
  ]);
};
