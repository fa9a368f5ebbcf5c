import { patience, type Session, waitFor } from '../orca/index.ts';

/**
 * Orca reads the first line of a new page, and focuses it if it is a control. A line of our own at the top gives each scenario the
 * same start however late the app renders, and hearing it shows that Orca has caught up.
 */
export function markTopOfEachPage({ tab }: Session): Promise<void> {
  return tab.runOnEachPage(() => {
    if (window !== window.top) return;
    // As soon as there is a body: Firefox puts its caret on the first content while module scripts are still loading.
    new MutationObserver((_, observer) => {
      if (!document.body) return;
      observer.disconnect();
      // Storybook hides the body's other children while it prepares a story.
      document.body.insertAdjacentHTML('afterbegin', '<p style="display:block!important">Top of the page</p>');
    }).observe(document, { childList: true, subtree: true });
  });
}

/** Orca can miss the end of a load on a busy machine, and then stays on "Loading" for good. No step has run by then. */
const loads = 3;

/** Loads a page, and resolves once `ready` matches and Orca has finished greeting it. */
export async function openPage({ tab, speech }: Session, url: string, ready: string): Promise<void> {
  const isReady = `document.readyState === 'complete' && document.hasFocus() && document.querySelector(${JSON.stringify(ready)}) !== null`;
  const greeted = (heard: string[]): boolean => heard.some(text => text.includes('Top of the page'));

  for (let load = 1; ; load++) {
    await tab.navigate(url);
    await waitFor(`"${ready}" in ${url}`, () => tab.evaluate(isReady), patience / 2);
    const greeting = await speech.collect({ until: greeted, timeout: load * 6000, quiet: 300 });
    if (greeted(greeting)) return;
    const fault = `Orca did not start reading ${url}. It said ${JSON.stringify(greeting)}.`;
    if (load === loads) throw new Error(fault);
    console.log(`     ${fault} Loading it again.`);
    // An address with a fragment would not load anew.
    await tab.navigate('about:blank');
  }
}
