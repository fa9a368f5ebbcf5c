import * as Accordion from '@radix-ui/react-accordion';
import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Tabs from '@radix-ui/react-tabs';
import * as Tooltip from '@radix-ui/react-tooltip';
import { createElement as h } from 'react';
import { backdropStyle, boxStyle, commands, type Contender } from './contender.ts';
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

  rows: react(items =>
    h(Tooltip.Provider, {
      children: items.map(({ id, label }) =>
        h(
          'div',
          { key: id },
          h('span', null, label),
          h(
            Tooltip.Root,
            null,
            h(Tooltip.Trigger, null, 'Edit'),
            h(Tooltip.Portal, null, h(Tooltip.Content, null, 'Edit this row')),
          ),
          h(
            Menu.Root,
            null,
            h(Menu.Trigger, null, 'Actions'),
            h(
              Menu.Portal,
              null,
              h(
                Menu.Content,
                null,
                commands.map(command => h(Menu.Item, { key: command }, command)),
              ),
            ),
          ),
        ),
      ),
    }),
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
