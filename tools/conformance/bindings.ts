import { deepElements, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { expectUsablePage, mount, operate, rest, type Fixture, type Mounted } from './fixture.ts';
import { idFaults, idReferences, isShown } from './invariants.ts';

export function bindingTests<State extends object>(fixture: Fixture<State>): void {
  for (const [key, wrong] of Object.entries(fixture.wrong)) {
    const values = [null, undefined, wrong];

    /** Not being set may earn a warning, as a missing name does. A wrong type must. */
    const expectTolerated = <Any>(mounted: Mounted<Any>, value: unknown, moment: string): void => {
      const label = `${key} is ${value == null ? value : 'of the wrong type'} ${moment}`;
      const warnings = takeWarnings();
      expect(warnings, `warnings when ${label}`).toHaveLength(value == null ? Math.min(warnings.length, 1) : 1);
      expect(outline(mounted).join('\n'), `the page when ${label}`).not.toMatch(/\b(null|undefined|NaN)\b|\[object /);
      expect(idFaults(), `ids when ${label}`).toEqual([]);
    };

    test(`${key}: null, undefined and a wrong type leave a working page`, async () => {
      const unset = await outlineWithout(fixture, key);
      for (const value of values) {
        const mounted = await mount(fixture, { state: { ...fixture.openState, [key]: value } });
        expectTolerated(mounted, value, 'from the start');
        if (unset && value == null) expect(outline(mounted), `${value} means "not set"`).toEqual(unset);
        await mounted.stop();
      }

      const mounted = await mount(fixture);
      for (const value of values) {
        Object.assign(mounted.state, { [key]: value });
        await settled();
        expectTolerated(mounted, value, 'later');
        if (value === wrong) await expectUsablePage(mounted);
        await rest(mounted);
      }
      await operate(mounted);
    });
  }
}

/** What the fixture renders with no `attribute.bind="key"` at all. Nothing, if that binding is one of our attributes itself. */
async function outlineWithout<State extends object>(
  fixture: Fixture<State>,
  key: string,
): Promise<string[] | undefined> {
  const template = fixture.template.replaceAll(new RegExp(`\\s(?!a11y-)[\\w-]+\\.bind="${key}"`, 'g'), '');
  if (template === fixture.template) return undefined;
  const mounted = await mount({ ...fixture, template }, { state: { ...fixture.openState, [key]: undefined } });
  const unset = outline(mounted);
  await mounted.stop();
  takeWarnings();
  return unset;
}

/** The shown elements with their text and semantics, and without generated ids. */
function outline<State>({ root }: Mounted<State>): string[] {
  return deepElements(root)
    .filter(isShown)
    .map(element => {
      const semantics = [...element.attributes]
        .filter(({ name }) => /^(aria-|data-|role$|title$|tabindex$|disabled$)/.test(name))
        .map(({ name, value }) => (idReferences.includes(name) ? name : `${name}="${value}"`));
      const text = [...element.childNodes]
        .filter(node => node instanceof Text)
        .map(node => node.data)
        .join('')
        .trim();
      return [element.localName, ...semantics.sort(), text].join(' ');
    });
}
