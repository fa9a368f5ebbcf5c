import type { Item } from './contender.ts';

const names = [
  'Okafor',
  'Lindqvist',
  'Martin',
  'Álvarez',
  'Tanaka',
  'Novak',
  'Haddad',
  'Singh',
  'Weber',
  'Rossi',
  'Kim',
];
const cities = ['Århus', 'Bogotá', 'Cape Town', 'Kraków', 'Montréal', 'Osaka', 'Zürich'];
const branchSize = 100;

export function makeItems(count: number): Item[] {
  let random = 1;
  return Array.from({ length: count }, (_, index) => {
    // Park and Miller's generator, so that every contender gets the same items.
    random = (random * 48_271) % 2_147_483_647;
    return {
      id: `item-${index}`,
      label: `Item ${index}`,
      text: `The text of item ${index}.`,
      customer: `${names[random % names.length]} ${random % 100_000}`,
      city: cities[random % cities.length]!,
      total: (random % 50_000) / 100,
    };
  });
}

/** Makes every hundredth item the parent of those that follow it. */
export function nestItems(items: Item[]): Item[] {
  const branches: Item[] = [];
  for (let start = 0; start < items.length; start += branchSize) {
    branches.push({ ...items[start]!, children: items.slice(start + 1, start + branchSize) });
  }
  return branches;
}
