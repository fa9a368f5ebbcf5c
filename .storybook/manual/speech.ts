import { Heading } from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment, type ReactElement } from 'react';

const browsers = { chromium: 'Chromium', firefox: 'Firefox' };

interface Scenario {
  scenario: string;
  steps: ({ action: string } & Partial<Record<keyof typeof browsers, string[]>>)[];
}

const transcripts = import.meta.glob<Scenario[]>('../../apps/storybook/speech/transcripts/*.json', {
  import: 'default',
  eager: true,
});

function utterances(heard: string[] | undefined): ReactElement[] {
  if (!heard?.length) return [h('em', null, heard ? 'Silence' : 'Not recorded')];
  return heard.map(words => h('samp', { dir: 'auto' }, words));
}

function table({ scenario, steps }: Scenario): ReactElement {
  const names = Object.keys(browsers) as (keyof typeof browsers)[];
  return h(
    'table',
    { className: 'transcript' },
    h('caption', null, scenario),
    h(
      'thead',
      null,
      h('tr', null, ...['Step', ...Object.values(browsers)].map(title => h('th', { scope: 'col' }, title))),
    ),
    h(
      'tbody',
      null,
      ...steps.map(step =>
        h(
          'tr',
          null,
          h('th', { scope: 'row' }, step.action),
          ...names.map(name => h('td', null, ...utterances(step[name]))),
        ),
      ),
    ),
  );
}

/** The committed transcript that the speech tests compare Orca with. */
export function Speech({ of }: { of: string }): ReactElement | null {
  const scenarios = transcripts[`../../apps/storybook/speech/transcripts/${of}.json`];
  if (!scenarios) return null;
  return h(
    Fragment,
    null,
    h(Heading, null, 'What a screen reader says'),
    h(
      'p',
      null,
      'Recorded from Orca on Linux, with real key presses. The speech tests fail when it says anything else. Other screen readers were not tested.',
    ),
    ...scenarios.map(table),
  );
}
