import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';
import { Calendar } from '../src/calendar/calendar.ts';

test('a server renders the grid with its names and states', async () => {
  const { host } = await renderOnServer('<a11y-calendar label="Day" name="day" value="2025-03-12"></a11y-calendar>', [
    Calendar,
  ]);
  expect(host.querySelector('[role=grid]')!.getAttribute('aria-label')).toBe('March 2025');
  expect(host.querySelector('[aria-selected=true]')!.getAttribute('aria-label')).toBe('Wednesday, March 12, 2025');
  expect([...host.querySelectorAll('[selected]')].map(option => option.textContent)).toEqual(['March', '2025']);
  expect(host.querySelector('[name=day]')!.getAttribute('value')).toBe('2025-03-12');
});
