import { createElement as h } from 'react';
import {
  Button,
  Dialog,
  DialogTrigger,
  Disclosure,
  DisclosureGroup,
  DisclosurePanel,
  Heading,
  Menu,
  MenuItem,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
  Tab,
  TabList,
  TabPanel,
  Tabs,
  Tooltip,
  TooltipTrigger,
} from 'react-aria-components';
import { backdropStyle, boxStyle, commands, type Contender } from './contender.ts';
import { VirtualTable } from './react-aria-table.ts';
import { react } from './react.ts';

export default {
  accordion: react(items =>
    h(
      DisclosureGroup,
      null,
      items.map(({ id, label, text }) =>
        h(
          Disclosure,
          { key: id, id },
          h(Heading, null, h(Button, { slot: 'trigger' }, label)),
          h(DisclosurePanel, { children: text }),
        ),
      ),
    ),
  ),

  tabs: react(items =>
    h(
      Tabs,
      null,
      h(
        TabList,
        { 'aria-label': 'Items' },
        items.map(({ id, label }) => h(Tab, { key: id, id }, label)),
      ),
      items.map(({ id, text }) => h(TabPanel, { key: id, id }, text)),
    ),
  ),

  rows: react(items =>
    h(
      'div',
      null,
      items.map(({ id, label }) =>
        h(
          'div',
          { key: id },
          h('span', null, label),
          h(TooltipTrigger, null, h(Button, null, 'Edit'), h(Tooltip, null, 'Edit this row')),
          h(
            MenuTrigger,
            null,
            h(Button, null, 'Actions'),
            h(
              Popover,
              null,
              h(
                Menu,
                null,
                commands.map(command => h(MenuItem, { key: command }, command)),
              ),
            ),
          ),
        ),
      ),
    ),
  ),

  table: react(items => h(VirtualTable, { items })),

  dialog: react(() =>
    h(
      DialogTrigger,
      null,
      h(Button, null, 'Open'),
      h(
        ModalOverlay,
        { style: backdropStyle, isDismissable: true },
        h(
          Modal,
          { style: boxStyle },
          h(
            Dialog,
            null,
            h(Heading, { slot: 'title' }, 'Edit'),
            h('input', { 'aria-label': 'Name' }),
            h(Button, { slot: 'close' }, 'Close'),
          ),
        ),
      ),
    ),
  ),
} satisfies Contender;
