import { ChosenOptions, describeOptions } from '@aurelia-a11y/collection/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

const id = fc.integer({ min: 0, max: 12 });
const options = fc.uniqueArray(fc.record({ id, name: fc.string(), team: fc.constantFrom('', 'A', 'B') }), {
  selector: option => option.id,
});

test('each group comes once, where its first option stands, and keeps its order', async () => {
  await fc.assert(
    fc.asyncProperty(options, async given => {
      const teams = [...new Set(given.map(({ team }) => team))];
      const listed = describeOptions(given, { groupOf: 'team' }).map(({ option }) => option);
      expect(listed).toEqual(teams.flatMap(team => given.filter(option => option.team === team)));
    }),
    { seed: 1 },
  );
});

test('ids are all kept, and each has the text of its latest option, whatever is listed by now', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(options, { minLength: 1 }), fc.uniqueArray(id), async (lists, value) => {
      const chosen = new ChosenOptions({ value, multiple: true, valueReader: 'id' });
      for (const list of lists) {
        chosen.setOptions(list);
        chosen.read();
      }
      const textOf = (wanted: number) => lists.flat().findLast(option => option.id === wanted)?.name ?? `${wanted}`;
      expect(chosen.items.map(({ text }) => text)).toEqual(value.map(textOf));
      expect(chosen.formEntries()).toEqual(value.map(String));
    }),
    { seed: 1 },
  );
});
