// A form's field hides the property of the form that has its name, such as `children` or `matches`.

/** Reads past the fields. On a long form that is also much quicker, since the browser does not search them. */
export function unhidden<Owner extends Node, Name extends keyof Owner>(node: Owner, name: Name): Owner[Name] {
  return Reflect.get(Object.getPrototypeOf(node) as Owner, name, node);
}

export function matches(element: Element | null | undefined, selector: string): boolean {
  return !!element && unhidden(element, 'matches').call(element, selector);
}

export function childrenOf(parent: ParentNode): HTMLElement[] {
  return [...unhidden(parent, 'children')] as HTMLElement[];
}
