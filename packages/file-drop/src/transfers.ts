import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import type { Offer } from './screening.ts';

export interface Receiver {
  isLocked(): boolean;
  receive(offer: Offer): void;
}

/** Takes files that are dropped on the host, which has `data-dragging` while they are over it. */
export function takeDrops(host: HTMLElement, receiver: Receiver): Dispose {
  /** A drag enters the next element before it leaves the last, and Safari does not say which is next. */
  const entered = new Set<Element>();

  function end(): void {
    entered.clear();
    host.removeAttribute('data-dragging');
  }

  function onOver(event: DragEvent): void {
    if (!hasFiles(event.dataTransfer)) return;
    // Also while locked, or the browser would leave the page to show the file.
    event.preventDefault();
    const isOpen = !receiver.isLocked();
    event.dataTransfer.dropEffect = isOpen ? 'copy' : 'none';
    entered.add(event.target as Element);
    host.toggleAttribute('data-dragging', isOpen);
  }

  function onLeave({ target, relatedTarget }: DragEvent): void {
    entered.delete(target as Element);
    const isInside = relatedTarget
      ? contains(host, relatedTarget as Element)
      : [...entered].some(element => element.isConnected);
    if (!isInside) end();
  }

  function onDrop(event: DragEvent): void {
    end();
    if (!hasFiles(event.dataTransfer)) return;
    event.preventDefault();
    receiver.receive(offerOf(event.dataTransfer));
  }

  return disposeAll(
    listen(host, 'dragenter', onOver),
    listen(host, 'dragover', onOver),
    listen(host, 'dragleave', onLeave),
    listen(host, 'drop', onDrop),
    end,
  );
}

/** Takes files that are pasted while focus is in the host. */
export function takePastes(host: HTMLElement, receiver: Receiver): Dispose {
  // Outside editable text, a browser may send the event to the selection or the body.
  return listen(host.ownerDocument, 'paste', event => {
    const isForHost = event.composedPath().includes(host) || contains(host, activeElement());
    if (!isForHost || !hasFiles(event.clipboardData)) return;
    event.preventDefault();
    receiver.receive(offerOf(event.clipboardData));
  });
}

function hasFiles(transfer: DataTransfer | null): transfer is DataTransfer {
  return !!transfer && (transfer.files.length > 0 || transfer.types.includes('Files'));
}

function offerOf(transfer: DataTransfer): Offer {
  const files = [...transfer.files];
  const items = [...transfer.items].filter(item => item.kind === 'file');
  const folders = files.filter((_, index) => items[index]?.webkitGetAsEntry?.()?.isDirectory);
  return { files, folders: new Set(folders) };
}
