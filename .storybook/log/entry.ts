/** The channel event that carries an entry from the story's frame to the panel. */
export const entryEvent = 'aurelia-a11y/log/entry';

export interface Entry {
  kind: 'focus' | 'polite' | 'assertive';
  text: string;
}
