import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/**
 * Reports each move of focus at once, with no argument. After a blur or a change to the focused element or its ancestors it reports
 * again once rendering is done, and says whether one of them was taken out of the page, if only to be put back.
 * Events alone would not do: Firefox and WebKit fire none when the focused element is removed.
 */
export function watchFocus(report: (wasTakenOut?: boolean) => void): Dispose {
  let path: Node[];
  let stopListening: Dispose | undefined;
  let wasTakenOut = false;
  let inTransit: ReturnType<typeof setTimeout> | undefined;

  const observer = new MutationObserver(records => {
    wasTakenOut ||= records.some(record => [...record.removedNodes].some(node => path.includes(node)));
    void settle();
  });

  async function settle(): Promise<void> {
    await afterRender();
    if (stopListening && !inTransit) follow(wasTakenOut);
  }

  /** Microtasks run between the two halves of a user's move, when focus seems to be on the body. */
  function onBlur(event: FocusEvent): void {
    if (event.relatedTarget) inTransit ??= setTimeout(() => follow(wasTakenOut));
    else void settle();
  }

  function follow(change?: boolean): void {
    report(change);
    stop();
    wasTakenOut = false;
    path = ancestry(activeElement());
    // Focus events stay within the shadow root in which focus moves.
    const roots = [...new Set([document, ...path.map(node => node.getRootNode())])];
    for (const node of [...path, ...roots]) observer.observe(node, { attributes: true, childList: true });
    stopListening = disposeAll(
      ...roots.flatMap(root => [listen(root, 'focusin', () => follow(), true), listen(root, 'blur', onBlur, true)]),
    );
  }

  function stop(): void {
    observer.disconnect();
    inTransit = void clearTimeout(inTransit);
    stopListening = void stopListening?.();
  }

  follow();
  return stop;
}
