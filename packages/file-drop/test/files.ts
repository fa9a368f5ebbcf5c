export function file(name: string, type = '', size = 1): File {
  return new File(['x'.repeat(size)], name, { type, lastModified: 1 });
}

export function transferOf(...files: File[]): DataTransfer {
  const transfer = new DataTransfer();
  for (const one of files) transfer.items.add(one);
  return transfer;
}

/** What the system's file picker does to an input. */
export function pick(input: Element, ...files: File[]): void {
  (input as HTMLInputElement).files = transferOf(...files).files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
