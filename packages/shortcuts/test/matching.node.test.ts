import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LayoutWatcher } from '../src/layouts.ts';
import { begins, keysOf, matchEnd } from '../src/matching.ts';
import { asKeys } from '../src/notation.ts';
import { readStroke } from '../src/stroke.ts';

/** A report reads "key code", then the modifiers, "Mac" and the `keyCode` in any order. */
function stroke(report: string, isRearranged = false) {
  const [key = '', code = '', ...flags] = report.split(' ');
  const keyCode = Number(flags.find(flag => /^\d+$/.test(flag)) ?? 0);
  const event = { key, code, keyCode, getModifierState: (name: string) => flags.includes(name) };
  return readStroke(event, { isApple: flags.includes('Mac'), isRearranged });
}

const follow = (reports: string[], keys: string[]) =>
  matchEnd(
    reports.map(report => stroke(report)),
    keys.map(keys => ({ keys, isAwake: () => true })),
  );

/** The layout, what it reports, the shortcuts that this runs from the likeliest on, and some that it must not run. */
const cases: [string, string, string[], string[]][] = [
  ['US', 'e KeyE', ['e', 'KeyE'], ['Shift+e', 'Alt+e']],
  ['US', '? Slash Shift', ['Shift+?', '?', 'Shift+/'], ['/']],
  ['US', '! Digit1 Control Shift', ['Control+!', 'Control+Shift+1'], ['Control+1']],
  ['US', '+ Equal Control Shift', ['Control++'], ['Control+=']],
  ['US', '[ BracketLeft Alt', ['Alt+['], ['[']],
  ['US', '@ Digit2 Alt Shift', ['Alt+@', 'Alt+Shift+2'], ['@']],
  ['US', 'A KeyA Shift', ['[Shift]+a', 'Shift+KeyA'], ['a']],
  ['US', '3 Digit3 Control', ['$mod+([1-5])'], ['([1-5])', '$mod+([6-9])']],
  ['Caps Lock', 'E KeyE', ['e'], ['Shift+e']],
  ['Caps Lock', 'e KeyE Shift', ['Shift+e'], ['e']],
  ['Caps Lock, Russian', 'Л KeyK', ['л', 'k'], ['Shift+k']],
  ['Hebrew', "' KeyW", ["'", 'w'], ['q']],
  ['Hebrew', '/ KeyQ Control', ['Control+/', 'Control+q'], ['q']],
  ['Hebrew', '׳ KeyW Mac', ['w'], []],
  ['Hebrew', '. Slash', ['.'], ['/']],
  ['Greek', '; KeyQ', [';', 'q'], []],
  ['Greek', ': KeyQ Shift', [':', 'Shift+q'], ['q']],
  ['Greek', 'ς KeyW', ['w'], ['s']],
  ['Greek', 'Dead Semicolon', ['Semicolon'], [';']],
  ['Russian', 'л KeyK Control', ['Control+л', 'Control+k'], ['k']],
  ['Russian', 'л KeyK Alt', ['Alt+k'], ['л', 'k']],
  ['Russian', 'ф KeyA Control Alt', ['Control+Alt+a'], ['a', 'ф']],
  ['Russian', 'х BracketLeft', ['['], ['x', '{']],
  ['Russian', ', Slash Shift', [','], ['?', 'Shift+/']],
  ['Arabic', 'لا KeyB', ['b'], []],
  ['Arabic', '\u064e KeyQ Shift', ['Shift+q'], ['q']],
  ['Arabic', '] KeyD Shift', [']', 'Shift+d'], ['d']],
  ['Arabic', '؟ Slash Shift', ['?'], ['/']],
  ['Persian', '۱ Digit1', ['1'], []],
  ['AZERTY', 'a KeyQ', ['a', 'KeyQ'], ['q']],
  ['AZERTY', ', KeyM', [','], ['m']],
  ['AZERTY', '& Digit1', ['&'], ['1']],
  ['AZERTY', '1 Digit1 Shift', ['1'], ['!']],
  ['AZERTY', '1 Digit1 Shift', ['([0-9])'], []],
  ['AZERTY', 'é Digit2 Control', ['Control+2'], ['Control+e']],
  ['AZERTY', '( Digit5 Alt', ['Alt+(', 'Alt+5'], ['(']],
  ['Dvorak', "' KeyQ", ["'"], ['q']],
  ['Dvorak', ', KeyW Control', ['Control+,'], ['Control+w']],
  ['Dvorak', '; KeyZ', [';'], ['z']],
  ['Dvorak', 's Semicolon', ['s'], [';']],
  ['BÉPO', 'é KeyW', ['é'], ['w', 'e']],
  ['BÉPO', 'é KeyW Alt', ['Alt+é'], ['Alt+w', 'é']],
  ['BÉPO', 'Dead KeyY', [], ['y', '^']],
  ['Turkish', 'ı KeyI', ['ı'], ['i']],
  ['Turkish', 'İ Quote Shift', ['Shift+i'], ['"']],
  ['German', 'z KeyY', ['z'], ['y']],
  ['German', 'ü BracketLeft Alt', ['Alt+ü'], ['Alt+[', 'ü']],
  ['German', '/ Digit7 Control Shift', ['Control+/'], ['Control+7']],
  ['after a dead key', 'ê KeyE', [], ['e']],
  ['AltGr', '[ Digit8 AltGraph', ['['], ['Alt+8', 'Alt+[', 'Digit8']],
  ['AltGr', 'ą KeyA Control Alt AltGraph', ['ą'], ['a', 'Control+Alt+a', 'Control+Alt+KeyA']],
  ['AltGr', 'Dead Digit2 AltGraph', [], ['Alt+2', 'Alt+Digit2']],
  ['AltGr', 'k KeyK Control Alt AltGraph', ['Control+Alt+k'], ['k']],
  ['Control with Alt', '€ KeyE Control Alt', ['€'], ['Control+Alt+e']],
  ['Control with Alt', '@ KeyQ Control Alt', ['@'], ['Control+Alt+q', 'Control+Alt+KeyQ']],
  ['US Mac', '¡ Digit1 Alt Mac', ['Alt+¡', 'Alt+1'], ['1']],
  ['US Mac', 'å KeyA Alt AltGraph Mac 65', ['Alt+å', 'Alt+a'], ['a']],
  ['US Mac', 'Dead KeyE Alt Mac 229', ['Alt+KeyE', 'Alt+e'], ['e']],
  ['US Mac', '÷ Slash Alt Mac 191', ['Alt+/'], ['/']],
  ['US Mac', '˚ KeyK Meta Alt Mac 75', ['Meta+Alt+k'], ['Meta+k']],
  ['German Mac', '[ Digit5 Alt Mac', ['Alt+[', '[', 'Alt+5'], ['5']],
  ['German Mac', '\\ Digit7 Alt Shift Mac', ['\\'], ['7', 'Alt+7']],
  ['German Mac', '[ Digit5 Meta Alt Mac', ['Meta+['], ['[']],
  ['German Mac', 'Ω KeyY Alt Mac 90', ['Alt+z'], ['Alt+y']],
  ['German Mac', '• BracketLeft Alt Mac 219', [], ['Alt+[']],
  ['French Mac', 'æ KeyQ Alt Mac 65', ['Alt+a'], ['Alt+q']],
  ['Dvorak Mac', '≤ KeyW Alt Mac 188', [], ['Alt+w']],
  ['remote Mac', '¡ Digit1 Alt', ['Alt+1'], ['1']],
  ['remote Mac', 'ß KeyS Alt', ['Alt+s'], ['s']],
  ['remote Mac', '[ Digit5 Alt', ['[', 'Alt+5'], ['5']],
];

describe.for(cases)('%s: %s', ([, report, meant, unmeant]) => {
  test('runs the likeliest shortcut that its user can have meant, and no other', () => {
    for (const [index, keys] of meant.entries()) {
      const rivals = [...unmeant, ...meant.slice(index).reverse()];
      expect(follow([report], rivals)?.complete?.keys).toBe(keys);
    }
    expect(follow([report], unmeant)).toBeUndefined();
  });
});

test.for([
  ['л KeyK Control', 'Control+k'],
  ['¡ Digit1 Alt Mac', 'Alt+1'],
  ['[ Digit5 Alt Mac', '['],
  ['Dead KeyE Alt Mac 229', 'Alt+e'],
  ['@ KeyQ AltGraph', '@'],
  ['? Slash Shift', '?'],
  ['E KeyE', 'e'],
  ['\u00a0 Space Alt Mac', 'Alt+Space'],
  ['Dead Digit2 AltGraph', undefined],
])('%s is recorded as %s', ([report, keys]) => {
  expect(keysOf(stroke(report!))).toBe(keys);
});

test('whatever is recorded is sound notation, which the same press then runs', async () => {
  const reports = cases.map(([, report]) => report.split(' '));
  const report = fc.tuple(
    fc.constantFrom(...reports.map(([key]) => key)),
    fc.constantFrom(...reports.map(([, code]) => code)),
    fc.subarray(['Control', 'Meta', 'Alt', 'Shift', 'AltGraph', 'Mac', '65']),
  );
  const property = fc.property(report, parts => {
    const pressed = stroke(parts.flat().join(' '));
    const keys = keysOf(pressed);
    fc.pre(keys !== undefined);
    expect(asKeys()(keys, 'keys')).toBe(keys);
    expect(begins(pressed, keys)).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('the letters typed before tell Programmer Dvorak from Greek', () => {
  const layout = new LayoutWatcher();
  const runsQ = () => begins(stroke('; KeyQ', layout.isRearranged), 'q');
  layout.note('o', 'KeyS');
  expect(runsQ()).toBe(false);
  layout.note('σ', 'KeyS');
  expect(runsQ()).toBe(true);
});

test('sequences share their starts, forgive false ones, and work on any layout', () => {
  const keys = ['g', 'g a', 'g a b', 'a', 'w q'];
  expect(follow(['g KeyG'], keys)).toMatchObject({ complete: { keys: 'g' }, canContinue: true });
  expect(follow(['g KeyG', 'a KeyA'], keys)).toMatchObject({ complete: { keys: 'g a' }, canContinue: true });
  expect(follow(['w KeyW', 'a KeyA'], keys)).toMatchObject({ complete: { keys: 'a' }, canContinue: false });
  expect(follow(['w KeyW', "' KeyW", '/ KeyQ'], keys)).toMatchObject({ complete: { keys: 'w q' } });
});
