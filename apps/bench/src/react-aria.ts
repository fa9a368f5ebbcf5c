import { createElement as h } from 'react';
import {
  Button,
  Dialog,
  DialogTrigger,
  Disclosure,
  DisclosureGroup,
  DisclosurePanel,
  Heading,
  Modal,
  ModalOverlay,
  Tab,
  TabList,
  TabPanel,
  Tabs,
} from 'react-aria-components';
import { backdropStyle, boxStyle, type Contender } from './contender.ts';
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
