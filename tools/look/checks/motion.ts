import { allElements, describe } from '../page.ts';

function lasts(durations: string): boolean {
  return durations.split(',').some(duration => parseFloat(duration) > 0.001);
}

/** WCAG 2.3.3: under reduced motion nothing is set to animate, by CSS or by script. */
export function noMotion(): string[] {
  return allElements()
    .filter(element => element.checkVisibility())
    .flatMap(element => {
      const parts = element.matches(':popover-open, :modal')
        ? ['', '::before', '::after', '::backdrop']
        : ['', '::before', '::after'];
      const styled = parts.filter(part => {
        const style = getComputedStyle(element, part);
        const animates = style.animationName !== 'none' && lasts(style.animationDuration);
        return (
          animates ||
          (style.transitionProperty !== 'none' && lasts(style.transitionDuration)) ||
          style.scrollBehavior === 'smooth'
        );
      });
      const scripted = element
        .getAnimations()
        .some(animation => animation.constructor === Animation && animation.playState === 'running');
      return styled.length > 0 || scripted ? [`${describe(element)}${styled[0] ?? ''}: still moves`] : [];
    });
}
