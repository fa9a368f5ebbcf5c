import { ar, de } from '@aurelia-a11y/locales';
import { beforeAll, expect, test } from 'vitest';
import { arabic } from '../src/languages/arabic.ts';
import { english, type Text } from '../src/languages/english.ts';
import { german } from '../src/languages/german.ts';
import { startDemo } from './demo.ts';

const { url, user, call, address, makeServer } = await startDemo();
const summary = user.page.locator('a11y-error-summary');

/** What each user types. The days are early in March, where a swapped day and month would also be a date. */
const speakers = [
  {
    language: 'English',
    direction: 'ltr',
    text: english,
    library: { dateStart: 'Start date', dateEnd: 'End date' },
    typed: {
      equipment: ['prin', 'rou'],
      tags: 'PR-17,RT-4',
      budget: '1,234.50',
      town: 'Man',
      day: '05/03/2040',
      time: '2:30 pm',
      fallback: ['12 March 2040', '16/3/40'],
    },
    stored: { town: 'Manchester', day: '2040-03-05', followUp: '2040-03-12' },
  },
  {
    language: 'Deutsch',
    direction: 'ltr',
    text: german,
    library: de,
    typed: {
      equipment: ['dru', 'rou'],
      tags: 'PR-17,RT-4',
      budget: '1.234,50 €',
      town: 'Mün',
      day: '6.3.2040',
      time: '14.30 Uhr',
      fallback: ['12. März 2040', '16.03.40'],
    },
    stored: { town: 'München', day: '2040-03-06', followUp: '2040-03-13' },
  },
  {
    language: 'العربية',
    direction: 'rtl',
    text: arabic,
    library: ar,
    typed: {
      equipment: ['طاب', 'موج'],
      tags: 'PR-17،RT-4',
      budget: '١٬٢٣٤٫٥٠',
      town: 'القا',
      day: '٧/٣/٢٠٤٠',
      time: '٢:٣٠ م',
      fallback: ['١٢ مارس ٢٠٤٠', '١٦/٣/٤٠'],
    },
    stored: { town: 'القاهرة', day: '2040-03-07', followUp: '2040-03-14' },
  },
];

async function switchTo(language: string): Promise<void> {
  await user.tabInto(user.find('radiogroup').first());
  await user.pressUntil('ArrowDown', user.find('radio', language));
}

async function fill(role: 'textbox' | 'combobox' | 'spinbutton', name: string, text: string): Promise<void> {
  await user.tabTo(user.find(role, name));
  await user.type(text);
}

async function chooseEquipment(text: Text, typed: string, name: string): Promise<void> {
  await fill('combobox', text.equipment, typed);
  const options = user.find('listbox').getByRole('group').getByRole('option');
  await expect.poll(async () => (await options.allInnerTexts()).join().trim()).toBe(name);
  await user.press('Enter');
}

beforeAll(async () => {
  await user.page.goto(`${url}visit`);
  await user.find('heading', english.bookVisit).waitFor();
  await user.press('Tab');
});

test.each(speakers)('the form is filled in by keyboard in $language', async speaker => {
  const { language, direction, text, library, typed, stored } = speaker;
  const forward = direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight';
  await switchTo(language);
  await user.find('heading', text.bookVisit).waitFor();
  expect(await user.page.locator('html').getAttribute('dir')).toBe(direction);

  await user.tabTo(user.find('listbox', text.work));
  await user.press('ArrowDown', 'Space');
  await user.tabInto(user.find('radiogroup', text.priority));
  await user.press(forward);
  await user.tabTo(user.find('slider', text.hours));
  await user.press(forward, forward, forward);

  await chooseEquipment(text, typed.equipment[0]!, text.equipmentNames.printer);
  await chooseEquipment(text, typed.equipment[1]!, text.equipmentNames.router);
  await fill('combobox', text.assetTags, typed.tags);
  await user.press('Enter');
  await fill('spinbutton', text.budget, typed.budget);
  await user.chooseFile('plan.pdf', 'application/pdf');
  await user.inspect(`visit-work-${language}`);

  await fill('combobox', text.town, typed.town);
  await expect.poll(() => user.find('combobox', text.town).inputValue()).toBe(stored.town);
  await fill('textbox', text.day, typed.day);
  await fill('textbox', text.time, typed.time);
  await fill('textbox', library.dateStart, typed.fallback[0]!);
  await fill('textbox', library.dateEnd, typed.fallback[1]!);

  // The calendar starts on the day of the visit, which is its earliest.
  await user.tabTo(user.page.locator(`[data-date="${stored.day}"]`));
  await user.press('ArrowDown', 'Enter');

  await user.tabTo(user.find('checkbox', text.allPreparations));
  await user.press('Space', 'Tab', 'Space');
  await expect.poll(() => user.find('checkbox', text.allPreparations).ariaSnapshot()).toContain('checked=mixed');
  await user.tabTo(user.find('switch', text.reminder));
  await user.press('Space');
  await user.inspect(`visit-place-${language}`);

  await user.activate(user.find('button', text.book));
  await user.isOn(user.find('heading', text.booked));
  expect((await call('GET', 'visits')).at(-1)).toEqual({
    ...stored,
    id: expect.any(Number),
    work: 'repair',
    priority: 'Urgent',
    hours: 3.5,
    equipment: ['printer', 'router'],
    assetTags: ['PR-17', 'RT-4'],
    budget: 1234.5,
    attachments: [{ id: expect.any(Number), name: 'plan.pdf', size: 8 }],
    time: '14:30',
    fallbackStart: '2040-03-12',
    fallbackEnd: '2040-03-16',
    preparations: ['badge', 'escort'],
    reminder: true,
  });
  await user.inspect(`visit-booked-${direction}`);

  await user.activate(user.find('button', text.bookAnother));
  await user.isOn(user.find('heading', text.bookVisit));
});

test('the rules’ errors follow the language, and lead to their fields', async () => {
  await user.activate(user.find('button', arabic.book));
  await expect.poll(() => summary.getByRole('link').count()).toBe(6);
  await user.inspect('visit-errors');

  await switchTo('Deutsch');
  await summary.getByText(de.errorSummary({ count: 6 })).waitFor();
  await user.activate(summary.getByRole('link', { name: german.workMissing }));
  await user.isOn(user.find('listbox', german.work));
  await user.press('Space');
  await chooseEquipment(german, 'bild', german.equipmentNames.monitor);
  await fill('combobox', german.town, 'Bad Tölz');
  await fill('textbox', german.time, '9');
  await user.press('Tab');
  await expect.poll(() => summary.getByRole('link').count()).toBe(2);
});

test('text that has no single reading is kept, and is not saved', async () => {
  await fill('spinbutton', german.budget, '1.23.4');
  await fill('textbox', german.day, '31.2.2040');
  await user.press('Enter');

  await summary.getByRole('link', { name: de.dateNoSuchDay }).waitFor();
  expect(await user.find('spinbutton', german.budget).inputValue()).toBe('1.23.4');
  expect(await user.find('spinbutton', german.budget).getAttribute('aria-invalid')).toBe('true');
  expect(await user.find('textbox', german.day).inputValue()).toBe('31.2.2040');
  expect(await call('GET', 'visits')).toHaveLength(speakers.length);
});

test('a change of language rewrites the values, and keeps them', async () => {
  await fill('spinbutton', german.budget, '1.000');
  await fill('textbox', german.day, '5.3.2040');
  await switchTo('English');

  await expect.poll(() => user.find('spinbutton', english.budget).inputValue()).toBe('€1,000.00');
  await expect.poll(() => user.find('textbox', english.day).inputValue()).toBe('05/03/2040');
  await user.find('button', 'Remove Monitor').waitFor();
});

test('the server’s refusal leads to its field, where the calendar offers another day', async () => {
  await user.activate(user.find('button', english.book));
  await user.activate(summary.getByRole('link', { name: english.dayTaken }));
  await user.isOn(user.find('textbox', english.day));

  const calendar = user.find('dialog');
  await user.press('Tab', 'Enter');
  await user.isOn(calendar.locator('[data-date="2040-03-05"]'));
  await user.inspect('visit-calendar');
  await user.press('PageDown', 'Enter');
  await expect.poll(() => user.find('textbox', english.day).inputValue()).toBe('05/04/2040');
});

test('the form outlasts a server that is down, and a wish to leave', async () => {
  await makeServer('Down');
  await user.activate(user.find('button', english.book));
  await summary.getByText(english.notBooked).waitFor();
  await makeServer('Normal');

  await user.activate(user.find('link', english.tickets));
  await user.isOn(user.find('button', english.stay));
  await user.press('Enter');
  await user.isOn(user.find('link', english.tickets));
  expect(address()).toBe('/visit');

  await user.activate(user.find('button', english.book));
  await user.isOn(user.find('heading', english.booked));
  expect((await call('GET', 'visits')).at(-1)).toMatchObject({
    work: 'install',
    equipment: ['monitor'],
    budget: 1000,
    town: 'Bad Tölz',
    day: '2040-04-05',
    time: '09:00',
  });
});

test('the other pages are in English', async () => {
  await switchTo('العربية');
  await user.activate(user.find('link', arabic.newTicket));
  await user.hears('Navigated to New ticket');
  expect(await user.page.locator('html').getAttribute('lang')).toBe('en-GB');
  expect(await user.page.locator('html').getAttribute('dir')).toBe('ltr');
});
