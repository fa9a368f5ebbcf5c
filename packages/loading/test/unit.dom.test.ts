import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { renderInTestDom } from '@tools/hosts';
import { expect, onTestFinished, test, vi } from 'vitest';

test('with no set-up, and no Response as under Jest, work blocks its button until it ends', async () => {
  vi.stubGlobal('Response', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  let finish = () => {};
  const save = vi.fn(() => new Promise<void>(done => (finish = done)));
  const { host } = await renderInTestDom(
    `
    <section a11y-busy.bind="work"><button a11y-pending.bind="work" click.trigger="work = save()">Save</button></section>
    <a11y-progress label="Uploading" value="40"></a11y-progress>`,
    [LoadingConfiguration],
    { work: undefined, save },
  );
  const button = host.querySelector('button')!;
  button.click();
  button.click();
  expect(save).toHaveBeenCalledOnce();
  expect(host.querySelector('[aria-busy=true]')).not.toBeNull();
  finish();
  await expect.poll(() => host.querySelector('[aria-busy], [aria-disabled]')).toBeNull();
  expect(host.querySelector('a11y-progress')!.textContent).toContain('Uploading 40%');
});
