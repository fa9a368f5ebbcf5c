import type { TreeNode } from './tree-node.ts';

/** Gives an item's children, or a promise of them. The signal aborts when they are no longer wanted. */
export type ChildrenFunction<Item = never> = (item: Item, signal: AbortSignal) => unknown;

/** What the loader reports, always after the call that started the load has returned. */
export interface LoadListener {
  /** `isRefresh` means that earlier children were shown meanwhile. */
  onLoaded(key: unknown, isRefresh: boolean): void;
  onFailed(key: unknown, error: unknown): void;
}

interface Request {
  readonly controller: AbortController;
  readonly answer: Promise<unknown>;
  /** False for a probe, whose answer waits until its node is expanded. */
  isAwaited: boolean;
}

interface Loaded {
  readonly children: unknown;
  /** Another item under the same key is asked about again. */
  item: unknown;
}

/** Calls a `children-of` function, and keeps what it promises by key. Unknown children are undefined, and none null. */
export class ChildLoader {
  private readonly listener: LoadListener;
  private readonly requests = new Map<unknown, Request>();
  private readonly loaded = new Map<unknown, Loaded>();
  private readonly failed = new Set<unknown>();
  private childrenOf?: ChildrenFunction;
  private givesPromises = false;
  /** Calls that answer at once share a controller, since one for each of 100,000 items is slow. */
  private spareController?: AbortController;

  constructor(listener: LoadListener) {
    this.listener = listener;
  }

  use(childrenOf: ChildrenFunction | undefined): void {
    if (childrenOf === this.childrenOf) return;
    this.childrenOf = childrenOf;
    this.givesPromises = Object.prototype.toString.call(childrenOf) === '[object AsyncFunction]';
    this.abortAll();
    for (const loaded of this.loaded.values()) loaded.item = undefined;
  }

  stateOf(key: unknown): TreeNode['loadState'] {
    if (this.failed.has(key)) return 'failed';
    return this.requests.get(key)?.isAwaited && !this.loaded.has(key) ? 'loading' : undefined;
  }

  /**
   * The children of a node that is not open. Only a call can tell a function that reads from one that fetches, so with
   * `mayProbe` it is called until it first gives a promise.
   */
  peek(node: TreeNode, mayProbe: boolean): unknown {
    const loaded = this.loaded.get(node.key);
    // A branch that proved empty is a leaf, which nobody could expand to ask again.
    if (loaded && this.isStale(node) && isEmpty(loaded.children)) this.loaded.delete(node.key);
    else if (loaded) return loaded.children;
    return mayProbe && !this.givesPromises ? this.call(node) : undefined;
  }

  /** Whether the node's children were loaded for an item that it has replaced. */
  isStale(node: TreeNode): boolean {
    const loaded = this.loaded.get(node.key);
    return !!loaded && loaded.item !== node.item;
  }

  /** Asks for the children of an open node, and gives them if the function does so at once. */
  load(node: TreeNode): unknown {
    this.failed.delete(node.key);
    const children = this.requests.has(node.key) ? undefined : this.call(node);
    const request = this.requests.get(node.key);
    if (request && !request.isAwaited) this.awaitAnswer(node, request);
    return children;
  }

  /** Asks again, while the earlier children stay. Even an answer that comes at once is reported later. */
  refresh(node: TreeNode): void {
    const children = this.load(node);
    if (children !== undefined) this.awaitAnswer(node, this.addRequest(node.key, children));
  }

  /** Aborts the loads of nodes that are not open and in sight, and forgets nodes that have gone. */
  prune(nodes: ReadonlyMap<unknown, TreeNode>): void {
    for (const [key, request] of this.requests) {
      const node = nodes.get(key);
      const isOpen = !!node && node.index >= 0 && node.isExpanded;
      if (!node || (request.isAwaited && !isOpen)) this.abort(key);
    }
    for (const known of [this.loaded, this.failed]) {
      for (const key of known.keys()) if (!nodes.has(key)) known.delete(key);
    }
  }

  abortAll(): void {
    for (const key of this.requests.keys()) this.abort(key);
  }

  private abort(key: unknown): void {
    this.requests.get(key)?.controller.abort();
    this.requests.delete(key);
  }

  private call({ item, key }: TreeNode): unknown {
    this.spareController ??= new AbortController();
    const { signal } = this.spareController;
    const result = attempt(() => this.childrenOf!(item as never, signal));
    if (!isThenable(result)) return result ?? null;
    this.givesPromises = true;
    this.addRequest(key, result);
    return undefined;
  }

  /** Follows a `call`, and takes the controller whose signal that was given. */
  private addRequest(key: unknown, result: unknown): Request {
    const request = { controller: this.spareController!, answer: Promise.resolve(result), isAwaited: false };
    // A probe that fails is reported once it is awaited, if ever.
    request.answer.catch(() => undefined);
    this.spareController = undefined;
    this.requests.set(key, request);
    return request;
  }

  private awaitAnswer({ item, key }: TreeNode, request: Request): void {
    request.isAwaited = true;
    request.answer.then(
      children => {
        if (request.controller.signal.aborted) return;
        const isRefresh = this.loaded.has(key);
        this.requests.delete(key);
        this.loaded.set(key, { item, children: children ?? null });
        this.listener.onLoaded(key, isRefresh);
      },
      (error: unknown) => {
        if (request.controller.signal.aborted) return;
        this.requests.delete(key);
        this.failed.add(key);
        this.listener.onFailed(key, error);
      },
    );
  }
}

/** A function that throws has failed, as one that rejects has. */
function attempt(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    return Promise.reject(error as Error);
  }
}

function isEmpty(children: unknown): boolean {
  return !Array.isArray(children) || children.length === 0;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
