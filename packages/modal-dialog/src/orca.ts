import { hasPage } from '@aurelia-a11y/core/internal';

// Orca needs other timings with Firefox than with Chromium.
function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox');
}

/**
 * In Chromium, Orca reads all of an alert that appears as one, and then again with the focus.
 * In Firefox, a change of role repeats the focused control.
 */
export function takesAlertRoleLate(): boolean {
  return hasPage() && 'checkVisibility' in document.documentElement && !isFirefox();
}

/** Orca does not speak the opener if the dialog is gone before it has dealt with the move of focus. */
export function lingeringTime(): number {
  return isFirefox() ? 300 : 30;
}
