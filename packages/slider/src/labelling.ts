import { labelPart, watchAttributes } from '@aurelia-a11y/control/internal';
import { addIdReference, type Dispose, disposeAll, setAttribute } from '@aurelia-a11y/core/internal';

/** Names a range: its track as a group, and each thumb by that name and its own word. */
export function labelRange(host: HTMLElement, track: HTMLElement, inputs: HTMLElement[], wordIds: string[]): Dispose {
  let unlink: Dispose | undefined;

  function link(): void {
    unlink?.();
    // A name is not followed through two references, so the thumbs repeat those of the group.
    const nameIds = (track.getAttribute('aria-labelledby') ?? track.id).split(' ');
    const links = inputs.flatMap((input, index) =>
      [...nameIds, wordIds[index]!].map(id => addIdReference(input, 'aria-labelledby', id)),
    );
    unlink = disposeAll(...links);
  }

  function markGroup(isGroup: boolean): void {
    setAttribute(track, 'role', isGroup ? 'group' : null);
    track.toggleAttribute('data-a11y-control', isGroup);
  }

  markGroup(true);
  const stopLabelling = labelPart(host, track, () => inputs[0]!.focus());
  link();
  return disposeAll(
    stopLabelling,
    watchAttributes([track], ['aria-labelledby'], link),
    () => unlink?.(),
    () => markGroup(false),
  );
}
