import { type TreeNode, walkTree } from '@aurelia-a11y/collection/internal';

export type CheckState = boolean | 'mixed';

/** The part of a `TreeModel` that checkboxes need. */
interface CheckedTree {
  readonly roots: readonly TreeNode[];
  readonly nodes: ReadonlyMap<unknown, TreeNode>;
}

/**
 * The states of a tree's checkboxes, with no DOM. A node with no known children is checked if its key is listed, and
 * any other follows its children. A branch that is listed with nothing below it stands for all that is below it.
 */
export class Checks {
  private readonly tree: CheckedTree;
  private readonly isDisabled: (node: TreeNode) => boolean;
  private listed = new Set<unknown>();
  /** Branches below which something was listed. They stand for nothing, even when a filter takes that away. */
  private readonly spelledOut = new Set<unknown>();
  /** By key. Clear nodes are left out. */
  private states = new Map<unknown, CheckState>();

  constructor(tree: CheckedTree, isDisabled: (node: TreeNode) => boolean) {
    this.tree = tree;
    this.isDisabled = isDisabled;
  }

  /** Every checked key, with those that are listed but not in the tree. */
  get keys(): unknown[] {
    return this.keysFor(this.states);
  }

  stateOf(node: TreeNode): CheckState {
    return this.states.get(node.key) ?? false;
  }

  set(keys: readonly unknown[]): void {
    this.listed = new Set(keys);
    this.spelledOut.clear();
    this.update();
  }

  /** Call it when the tree's data has changed. */
  update(): void {
    const { listed, spelledOut } = this;
    const listedNodes = [...listed].flatMap(key => this.tree.nodes.get(key) ?? []);
    for (const ancestor of ancestorsOf(listedNodes)) spelledOut.add(ancestor.key);

    const checked = new Set(listedNodes.filter(isEnd));
    const standIns = listedNodes.filter(node => !isEnd(node) && !spelledOut.has(node.key));
    for (const end of this.enabledEnds(standIns)) checked.add(end);
    this.states = statesFor(checked);
  }

  /** The keys that would be checked: with all below these nodes, or with none if all are. It changes nothing. */
  toggle(nodes: readonly TreeNode[]): unknown[] {
    const ends = this.enabledEnds(nodes);
    const checks = ends.some(end => !this.stateOf(end));
    const checked = new Set([...this.states.keys()].map(key => this.tree.nodes.get(key)!).filter(isEnd));
    for (const end of ends) {
      if (checks) checked.add(end);
      else checked.delete(end);
    }
    return this.keysFor(statesFor(checked));
  }

  private keysFor(states: ReadonlyMap<unknown, CheckState>): unknown[] {
    const keys = [...this.listed].filter(key => !this.tree.nodes.has(key));
    walkTree(this.tree.roots, ({ key, children }) => {
      if (states.get(key) === true) keys.push(key);
      return states.has(key) ? children : undefined;
    });
    return keys;
  }

  private enabledEnds(roots: readonly TreeNode[]): TreeNode[] {
    const ends: TreeNode[] = [];
    walkTree(roots, node => {
      if (isEnd(node) && !this.isDisabled(node)) ends.push(node);
      return node.children;
    });
    return ends;
  }
}

/** A leaf, or a branch whose children are not known yet. */
function isEnd(node: TreeNode): boolean {
  return !node.children?.length;
}

function ancestorsOf(nodes: Iterable<TreeNode>): Set<TreeNode> {
  const ancestors = new Set<TreeNode>();
  for (const node of nodes) {
    for (let above = node.parent; above && !ancestors.has(above); above = above.parent) ancestors.add(above);
  }
  return ancestors;
}

function statesFor(checkedEnds: ReadonlySet<TreeNode>): Map<unknown, CheckState> {
  const states = new Map<unknown, CheckState>();
  for (const { key } of checkedEnds) states.set(key, true);
  const deepestFirst = [...ancestorsOf(checkedEnds)].sort((a, b) => b.level - a.level);
  for (const { key, children } of deepestFirst) {
    const isWhole = children!.every(child => states.get(child.key) === true);
    states.set(key, isWhole || 'mixed');
  }
  return states;
}
