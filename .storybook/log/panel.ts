import { createElement as h, type ReactElement, useEffect, useRef, useState } from 'react';
import { AddonPanel, Button } from 'storybook/internal/components';
import { STORY_CHANGED } from 'storybook/internal/core-events';
import { useChannel } from 'storybook/manager-api';
import { styled } from 'storybook/theming/emotion';
import { type Entry, entryEvent } from './entry.ts';

const limit = 200;
const labels: Record<Entry['kind'], string> = { focus: 'Focus', polite: 'Polite', assertive: 'Assertive' };

const Log = styled.div(({ theme }) => ({
  fontSize: theme.typography.size.s2,
  header: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: 16,
    padding: '8px 16px',
    color: theme.textMutedColor,
  },
  ol: { margin: 0, padding: 0, listStyle: 'none' },
  li: { display: 'flex', gap: 12, padding: '6px 16px', borderTop: `1px solid ${theme.appBorderColor}` },
  b: { flex: '0 0 5em', color: theme.textMutedColor },
  '[data-kind=polite] b': { color: theme.color.secondary },
  '[data-kind=assertive] b': { color: theme.base === 'dark' ? theme.color.negative : theme.color.negativeText },
}));

/** A plain list and no live region: a screen reader has already spoken each entry. */
export function LogPanel({ active }: { active: boolean }): ReactElement {
  const [entries, setEntries] = useState<Entry[]>([]);
  const list = useRef<HTMLOListElement>(null);
  useChannel({
    [entryEvent]: (entry: Entry) => setEntries(earlier => [...earlier, entry].slice(-limit)),
    [STORY_CHANGED]: () => setEntries([]),
  });
  useEffect(() => {
    list.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [entries]);

  const content = h(
    Log,
    null,
    h(
      'header',
      null,
      'Announcements and focus moves appear here as you use the story. Screen readers word them in their own way.',
      h(Button, { ariaLabel: false, onClick: () => setEntries([]) }, 'Clear'),
    ),
    h(
      'ol',
      { ref: list, 'aria-label': 'Announcements and focus moves' },
      entries.map(({ kind, text }, index) =>
        h('li', { key: index, 'data-kind': kind }, h('b', null, labels[kind]), h('span', { dir: 'auto' }, text)),
      ),
    ),
  );
  return h(AddonPanel, { active, children: content });
}
