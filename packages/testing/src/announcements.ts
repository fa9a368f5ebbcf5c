import { IAnnouncer } from '@aurelia-a11y/live-region';
import type { IContainer } from '@aurelia/kernel';

/** Gives an array that grows by each text that the container's app announces. A text arrives about 100 ms late. */
export function recordAnnouncements(container: Pick<IContainer, 'get'>): string[] {
  const texts: string[] = [];
  container.get(IAnnouncer).subscribe(({ text }) => texts.push(text));
  return texts;
}
