import { FocusConfiguration } from '@aurelia-a11y/focus';
import { composeStory } from 'storybook/preview-api';
import { expect, test } from 'vitest';
import { storiesWith } from '../../apps/storybook/src/support/story.ts';
import { stopApps } from '../app.ts';
import { takeFaults } from '../faults.ts';

const story = storiesWith(FocusConfiguration);

function run(definition) {
  return composeStory(story(definition), { title: 'Gate' }, {}, globalThis.globalProjectAnnotations, 'Story').run();
}

test('an axe violation fails a story', async () => {
  await expect(run({ template: '<button></button>' })).rejects.toThrow(/button-name/);
});

test('so does one that shows only once the story has played', async () => {
  await expect(
    run({
      template: '<button click.trigger="open = true">Open</button> <input if.bind="open">',
      play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
    }),
  ).rejects.toThrow(/Form elements must have labels/);
});

test('a warning of the library is a fault', async () => {
  await run({ template: '<div a11y-roving="sideways"><button a11y-roving-item>Cut</button></div>' });

  expect(takeFaults()).toEqual([expect.stringContaining('sideways')]);
});

test('leaving a story stops its app', async () => {
  let stopped = false;
  await run({
    template: '<p>Text</p>',
    component: class {
      unbinding() {
        stopped = true;
      }
    },
  });
  await stopApps();

  expect(stopped).toBe(true);
});
