import { deepElements, describeElement } from '@tools/test-kit';
import { liveResources } from './resources.ts';

/** Notes the page as it is. The result lists the listeners, observers, timers, nodes and attributes that differ from then. */
export function takeBaseline(): () => string[] {
  const resources = liveResources().map(resource => resource.description);
  const nodes = countNodes();
  const attributes = new Map(deepElements().map(element => [element, attributesOf(element)]));

  return () => {
    // By kind and not by identity: a service may have replaced a listener of its own.
    const allowed = [...resources];
    const isAllowed = (description: string): boolean =>
      allowed.includes(description) && allowed.splice(allowed.indexOf(description), 1).length > 0;
    const leftovers = liveResources()
      .map(resource => resource.description)
      .filter(description => !isAllowed(description));
    for (const [name, count] of countNodes()) {
      if (count > (nodes.get(name) ?? 0)) leftovers.push(`${count - (nodes.get(name) ?? 0)} more ${name}`);
    }
    for (const [element, before] of attributes) {
      if (element.isConnected && attributesOf(element) !== before)
        leftovers.push(`${describeElement(element)} had [${before}]`);
    }
    return summarise(leftovers);
  };
}

function countNodes(): Map<string, number> {
  const counts = new Map([['adopted style sheet', document.adoptedStyleSheets.length]]);
  for (const element of deepElements()) {
    for (const node of [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])]) {
      if (node instanceof HTMLElement && node.dataset.testKit) continue;
      const name = `${node.nodeName.toLowerCase()} in ${element.localName}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  return counts;
}

function attributesOf(element: Element): string {
  const meaningful = [...element.attributes].filter(
    ({ name, value }) => value !== '' || (name !== 'style' && name !== 'class'),
  );
  return meaningful
    .map(({ name, value }) => `${name}="${value}"`)
    .sort()
    .join(' ');
}

function summarise(leftovers: string[]): string[] {
  const counts = new Map<string, number>();
  for (const leftover of leftovers) counts.set(leftover, (counts.get(leftover) ?? 0) + 1);
  return [...counts].slice(0, 20).map(([leftover, count]) => (count > 1 ? `${count} × ${leftover}` : leftover));
}
