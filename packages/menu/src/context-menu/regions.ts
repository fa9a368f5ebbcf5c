import { findTarget, type Target, warn } from '@aurelia-a11y/core';

/** Finds the elements that a context menu serves. It looks each time, since they may come late or be replaced. */
export class Regions {
  private readonly target: Target;
  private readonly host: Element;
  private isValid = true;
  /** It has matched, or has been warned of. */
  private isAccountedFor = false;

  constructor(target: Target, host: Element) {
    this.target = target;
    this.host = host;
    this.isAccountedFor = this.find().length > 0 || !this.isValid;
  }

  /** The innermost one on an event's path. */
  on(path: HTMLElement[]): HTMLElement | undefined {
    const regions = new Set(this.find());
    if (!regions.size && !this.isAccountedFor) this.complain('matches nothing');
    this.isAccountedFor = true;
    return path.find(element => regions.has(element));
  }

  private find(): Element[] {
    const { target, host } = this;
    if (typeof target !== 'string') return [target];
    if (!this.isValid) return [];
    try {
      return nearestMatches(target, host);
    } catch {
      this.isValid = false;
      this.complain('is not a CSS selector');
      return [];
    }
  }

  private complain(fault: string): void {
    warn(`for of a11y-context-menu ${fault}. Correct it, or bind the element.`, this.target, this.host);
  }
}

/** Those in the smallest ancestor that has any, so that each copy of a component serves its own. */
function nearestMatches(selector: string, host: Element): Element[] {
  for (let scope = host.parentNode; scope; scope = scope.parentNode) {
    const matches = scope.querySelectorAll(selector);
    if (matches.length) return [...matches];
  }
  const inOtherRoot = findTarget(selector, host);
  return inOtherRoot ? [inOtherRoot] : [];
}
