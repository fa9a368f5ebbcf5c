import { animationsOf } from '@aurelia-a11y/core/internal';
import { lingeringTime } from './orca.ts';

export interface ExitOptions {
  /** Keeps the dialog a little longer, unseen, for the sake of screen readers. */
  lingers: boolean;
  /** Whether the app animates the closing, in place of the stylesheet. */
  hasOwnExit: boolean;
}

/** Waits for the exit animations that will end. One that is cancelled counts as ended. */
export async function fadeOut(dialog: HTMLElement, { lingers, hasOwnExit }: ExitOptions): Promise<void> {
  const exits = animationsOf(dialog).filter(willEnd);
  // A test DOM cannot animate.
  if (lingers && 'animate' in dialog) {
    const isAnimatedOut = exits.length > 0 || hasOwnExit;
    exits.push(dialog.animate(isAnimatedOut ? null : { opacity: [0, 0] }, lingeringTime()));
  }
  // A hidden page draws no frames.
  if (!document.hidden) await Promise.allSettled(exits.map(animation => animation.finished));
}

function willEnd(animation: Animation): boolean {
  return animation.playState === 'running' && animation.effect?.getTiming().iterations !== Infinity;
}
