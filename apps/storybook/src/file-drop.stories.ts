import { FileDropConfiguration } from '@aurelia-a11y/file-drop';
import { FormConfiguration } from '@aurelia-a11y/form';
import { expect, screen, waitFor } from 'storybook/test';
import { patience } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'file-drop', title: 'Controls/File drop' } satisfies Meta;

const story = storiesWith(FileDropConfiguration);

function sample(name: string, size: number): File {
  return new File([new Uint8Array(size)], name);
}

/** Choose files, drop them, or paste them while it has focus. */
export const Basic = story({
  args: { label: 'Attachments', accept: '', multiple: true, disabled: false, readonly: false },
  template: `
    <div class="stack">
      <a11y-file-drop label.bind="label" accept.bind="accept" multiple.bind="multiple" disabled.bind="disabled"
        readonly.bind="readonly"></a11y-file-drop>
    </div>`,
});

/** A refused file is named with the reason. After a removal, focus moves to the next file. */
export const Limits = story({
  template: `
    <div class="stack">
      <a11y-file-drop label="Receipts" accept=".pdf, image/*" multiple max-size="500000" max-files="3"></a11y-file-drop>
    </div>`,
  async play() {
    const input = await screen.findByLabelText<HTMLInputElement>('Receipts', {}, patience);
    const transfer = new DataTransfer();
    for (const file of [sample('hotel.pdf', 182_000), sample('taxi.pdf', 9400), sample('notes.txt', 80)]) {
      transfer.items.add(file);
    }
    input.files = transfer.files;
    input.dispatchEvent(new Event('change'));
    await waitFor(() => expect(input).toHaveAccessibleDescription(/notes\.txt/), patience);
  },
});

/** A field names it, and its hint states the limits. */
export const InAForm = story({
  register: [FormConfiguration],
  template: `
    <form a11y-form a11y-submit.trigger="sent = files[0].name" class="stack">
      <a11y-field label="Contract" hint="A PDF of up to 2 MB.">
        <a11y-file-drop name="contract" value.bind="files" accept=".pdf" max-size="2000000" required></a11y-file-drop>
      </a11y-field>
      <p><button>Send</button></p>
      <p class="muted">Sent: \${sent || 'nothing yet'}</p>
    </form>`,
});
