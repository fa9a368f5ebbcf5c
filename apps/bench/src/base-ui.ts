import { Accordion } from '@base-ui/react/accordion';
import { Dialog } from '@base-ui/react/dialog';
import { Menu } from '@base-ui/react/menu';
import { Tabs } from '@base-ui/react/tabs';
import { Tooltip } from '@base-ui/react/tooltip';
import { createElement as h } from 'react';
import { backdropStyle, boxStyle, commands, type Contender } from './contender.ts';
import { react } from './react.ts';

export default {
  accordion: react(items =>
    h(
      Accordion.Root,
      null,
      items.map(({ id, label, text }) =>
        h(
          Accordion.Item,
          { key: id, value: id },
          h(Accordion.Header, null, h(Accordion.Trigger, null, label)),
          h(Accordion.Panel, null, text),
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
        { 'aria-label': 'Items', activateOnFocus: true },
        items.map(({ id, label }) => h(Tabs.Tab, { key: id, value: id }, label)),
      ),
      items.map(({ id, text }) => h(Tabs.Panel, { key: id, value: id }, text)),
    ),
  ),

  rows: react(items =>
    h(
      Tooltip.Provider,
      null,
      items.map(({ id, label }) =>
        h(
          'div',
          { key: id },
          h('span', null, label),
          h(
            Tooltip.Root,
            null,
            h(Tooltip.Trigger, null, 'Edit'),
            h(Tooltip.Portal, null, h(Tooltip.Positioner, null, h(Tooltip.Popup, null, 'Edit this row'))),
          ),
          h(
            Menu.Root,
            null,
            h(Menu.Trigger, null, 'Actions'),
            h(
              Menu.Portal,
              null,
              h(
                Menu.Positioner,
                null,
                h(
                  Menu.Popup,
                  null,
                  commands.map(command => h(Menu.Item, { key: command }, command)),
                ),
              ),
            ),
          ),
        ),
      ),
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
        h(Dialog.Backdrop, { style: backdropStyle }),
        h(
          Dialog.Popup,
          { style: boxStyle },
          h(Dialog.Title, null, 'Edit'),
          h('input', { 'aria-label': 'Name' }),
          h(Dialog.Close, null, 'Close'),
        ),
      ),
    ),
  ),
} satisfies Contender;
