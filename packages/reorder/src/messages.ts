/** An item's name, and its place from 1 to `count`. */
export interface Place {
  text: string;
  position: number;
  count: number;
}

const placeOf = ({ position, count }: Place): string => `position ${position} of ${count}`;

export const english = {
  reorderHandle: ({ text }: { text: string }): string => `Reorder ${text}`,
  reorderHint: 'Press Space or Enter to pick up.' as string,
  reorderHelp: 'Use the arrow keys, then Space to drop, or click the new place. Escape cancels.' as string,
  reorderLifted: (place: Place): string => `Picked up ${place.text}, ${placeOf(place)}.`,
  reorderMoved: (place: Place): string => `${place.text}, ${placeOf(place)}.`,
  reorderDropped: (place: Place): string => `Dropped ${place.text} at ${placeOf(place)}.`,
  reorderCancelled: (place: Place): string => `Move cancelled. ${place.text} is back at ${placeOf(place)}.`,
  reorderRefused: (place: Place): string => `${place.text} cannot be moved there, and stays at ${placeOf(place)}.`,
  reorderGone: ({ text }: { text: string }): string => `Move cancelled. ${text} can no longer be moved.`,
};
