export function pause(milliseconds: number): Promise<void> {
  return new Promise(resolve => setTimeout(resolve, milliseconds));
}

/** Waits until pending rendering is done. Use it before asserting that something did not happen. */
export async function settled(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await pause(0);
}

export function deepActiveElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
