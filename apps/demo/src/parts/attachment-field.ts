import { Announcement } from '@aurelia-a11y/ui';
import { BindingMode, IEventAggregator, resolve } from 'aurelia';
import type { Attachment } from '../../model.ts';
import { Api, ApiError } from '../api/api.ts';

/** Uploads a file as soon as it is chosen. */
export class AttachmentField {
  static readonly $au = {
    type: 'custom-element',
    name: 'attachment-field',
    bindables: { value: { mode: BindingMode.twoWay } },
    template: `
      <div class="stack" a11y-focus-keeper>
        <a11y-field label="Attachment" hint="Up to 5 MB" error.bind="error">
          <input type="file" ref="input" change.trigger="uploading = upload()">
        </a11y-field>
        <div if.bind="controller" class="upload">
          <a11y-progress label="Uploading \${fileName}"></a11y-progress>
          <button type="button" click.trigger="cancel()">Cancel upload</button>
        </div>
      </div>`,
  };

  value: Attachment | null = null;
  error = '';
  fileName = '';
  input!: HTMLInputElement;
  controller?: AbortController;
  uploading?: Promise<void>;

  private readonly api = resolve(Api);
  private readonly events = resolve(IEventAggregator);

  detaching(): void {
    this.controller?.abort();
  }

  async upload(): Promise<void> {
    this.controller?.abort();
    this.value = null;
    this.error = '';
    const file = this.input.files?.[0];
    if (!file) return;

    const controller = (this.controller = new AbortController());
    this.fileName = file.name;
    try {
      this.value = await this.api.upload(file, controller.signal);
      this.events.publish(new Announcement(`${file.name} attached`));
    } catch (error) {
      if (controller.signal.aborted) return;
      // Emptied, so that the same file can be chosen again.
      this.input.value = '';
      this.error =
        (error instanceof ApiError && error.fields?.attachment) || `${file.name} was not uploaded. Choose it again.`;
    } finally {
      if (this.controller === controller) this.controller = undefined;
    }
  }

  cancel(): void {
    this.controller?.abort();
    this.input.value = '';
    this.events.publish(new Announcement('Upload cancelled'));
  }
}
