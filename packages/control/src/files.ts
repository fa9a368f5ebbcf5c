/** Puts files in a file input, so that its form submits them and its `required` counts them. */
export function setFiles(input: HTMLInputElement, files: readonly File[]): void {
  // A server and jsdom have no way to make a FileList.
  if (typeof DataTransfer === 'undefined') return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}
