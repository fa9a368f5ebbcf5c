import { expect, test } from 'vitest';
import { describeArg } from '../descriptions.ts';

const files = import.meta.glob('../../apps/storybook/src/*.stories.ts', { eager: true });

test.for([
  ['<a11y-accordion multiple.bind="arg">', /several items/],
  ['<a11y-tabs label="${arg}">', /Names the tab list/],
  ['<div a11y-roving="orientation: both; wrap.bind: arg">', /^Whether an arrow at one end/],
])('a control in %s is described by the doc comment', ([template, description]) => {
  expect(describeArg('arg', template)).toMatch(description);
});

test.for(Object.keys(files))('every control of %s has a description', path => {
  const { default: meta, ...stories } = files[path];
  const isDescribed = (arg, { argTypes, parameters }) =>
    (argTypes?.[arg]?.description ?? meta.argTypes?.[arg]?.description ?? meta.parameters?.argDescriptions?.[arg]) ||
    describeArg(arg, parameters.template);
  const ownArgs = Object.entries(stories).flatMap(([name, story]) =>
    Object.keys(story.args ?? {}).flatMap(arg =>
      arg in (meta.args ?? {}) || isDescribed(arg, story) ? [] : `${name}: ${arg}`,
    ),
  );
  const sharedArgs = Object.keys(meta.args ?? {}).filter(
    arg => !Object.values(stories).some(story => isDescribed(arg, story)),
  );

  expect([...sharedArgs, ...ownArgs], 'Bind each to a bindable, or describe it in parameters.argDescriptions').toEqual(
    [],
  );
});

test.for(Object.keys(files))('%s is in a group, keeps its id, and hides the stories that only open another', path => {
  const { default: meta, ...stories } = files[path];
  const listed = Object.entries(stories).filter(
    ([name, story]) => /Open/.test(name) && story.play && !story.tags?.includes('!dev'),
  );

  expect(meta.title).toMatch(/^(Controls|Data|Foundations|Layers|Layout|Navigation|Whole apps)\//);
  expect(path).toContain(`/${meta.id}.stories.ts`);
  expect(listed.map(([name]) => name)).toEqual([]);
});
