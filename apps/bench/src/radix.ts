import * as Accordion from '@radix-ui/react-accordion';
import * as Dialog from '@radix-ui/react-dialog';
import * as Tabs from '@radix-ui/react-tabs';
import { createElement as h } from 'react';
import { backdropStyle, boxStyle, type Contender } from './contender.ts';
import { react } from './react.ts';

export default {
  accordion: react(items =>
    h(
      Accordion.Root,
      { type: 'single', collapsible: true },
      items.map(({ id, label, text }) =>
        h(
          Accordion.Item,
          { key: id, value: id },
          h(Accordion.Header, null, h(Accordion.Trigger, null, label)),
          h(Accordion.Content, null, text),
        ),
      ),
    ),
  ),

  tabs: react(items =>
    h(
      Tabs.Root,
      { defaultValue: items[0]!.id },
      h(
        Tabs.List,
        { 'aria-label': 'Items' },
        items.map(({ id, label }) => h(Tabs.Trigger, { key: id, value: id }, label)),
      ),
      items.map(({ id, text }) => h(Tabs.Content, { key: id, value: id }, text)),
    ),
  ),

  dialog: react(() =>
    h(
      Dialog.Root,
      null,
      h(Dialog.Trigger, null, 'Open'),
      h(
        Dialog.Portal,
        null,
        h(Dialog.Overlay, { style: backdropStyle }),
        h(
          Dialog.Content,
          { style: boxStyle, 'aria-describedby': undefined },
          h(Dialog.Title, null, 'Edit'),
          h('input', { 'aria-label': 'Name' }),
          h(Dialog.Close, null, 'Close'),
        ),
      ),
    ),
  ),
} satisfies Contender;
