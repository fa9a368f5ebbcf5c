import { Controls, DocsContext, DocsStory, Heading, Markdown, Primary, Title } from '@storybook/addon-docs/blocks';
import { createElement as h, Fragment, type ReactElement, useContext } from 'react';
import { parseReadme, type Readme } from './readme.ts';
import { Speech } from './speech.ts';

const sources = import.meta.glob<string>(['../../packages/*/README.md', '../../apps/demo/README.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

function readmeOf(folder: string): Readme {
  const path = Object.keys(sources).find(path => path.endsWith(`/${folder}/README.md`));
  if (!path) throw new Error(`The manual draws this page from packages/${folder}/README.md. Write that file.`);
  return parseReadme(sources[path]!);
}

function prose(markdown: string): ReactElement {
  return h(Markdown, { children: markdown });
}

/** The page of a story file: its package's README, with the stories and the screen reader's transcript worked in. */
export function PackagePage(): ReactElement {
  const [first, ...others] = useContext(DocsContext).componentStories();
  const folder = /([^/]+)\.stories\.ts$/.exec(first!.parameters.fileName)![1]!;
  const { introduction, sections } = readmeOf(folder);
  // The manual does not play a story, so one that opens something would only repeat the one that it is made from.
  const examples = others.filter(story => !story.playFunction);

  const parts = sections.map(({ markdown }) => prose(markdown));
  const after = (heading: string): number =>
    sections.findIndex(section => section.heading === heading) + 1 || sections.length;
  const additions = [
    { at: after('Keyboard'), part: h(Speech, { of: folder }) },
    {
      at: after('Examples'),
      part:
        examples.length > 0 &&
        h(
          Fragment,
          null,
          h(Heading, null, 'Live examples'),
          ...examples.map(story => h(DocsStory, { of: story.moduleExport, expanded: true })),
        ),
    },
  ];
  for (const { at, part } of additions.sort((a, b) => b.at - a.at)) if (part) parts.splice(at, 0, part);

  return h(
    Fragment,
    null,
    h(Title),
    prose(introduction),
    h(Primary),
    Object.keys(first!.argTypes).length > 0 && h(Controls),
    ...parts,
  );
}

/** The README, without its title, of a package that has no stories. */
export function ReadmeOf({ folder }: { folder: string }): ReactElement {
  const { introduction, sections } = readmeOf(folder);
  return prose(introduction + sections.map(section => section.markdown).join(''));
}
