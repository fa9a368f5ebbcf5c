import ts from 'typescript';

/** Aurelia and the DOM call these by name. */
const calledByName = /^(\$|handleEvent$|handleChange$|handleCollectionChange$)|Changed$/;

/**
 * Gives `private` members names such as `_a`. Each is padded to its old length, so source maps still hold: only the
 * rest of a `const { name } = this` moves. `#private` would be as short, but throws behind Aurelia's proxies.
 * @param {string} code
 * @returns {string}
 */
export function shortenPrivateNames(code) {
  if (!code.includes('private ')) return code;
  const file = ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest, true);
  // An heir's short names would collide with those of its base.
  const classes = file.statements.filter(ts.isClassDeclaration).filter(node => !isHeir(node));
  const edits = classes.flatMap(declaration => {
    const emptyFields = declaration.members.filter(isEmptyField);
    const renames = renamableUses(declaration, file).flatMap((uses, index) => uses.map(use => rename(use, index)));
    return [
      ...emptyFields.map(node => ({ node, text: node.getText().replace(/./g, ' ') })),
      ...renames.filter(({ node }) => !emptyFields.some(field => field === node.parent)),
    ];
  });
  edits.sort((a, b) => b.node.pos - a.node.pos);
  return edits.reduce(
    (result, { node, text }) => result.slice(0, node.getStart()) + text + result.slice(node.end),
    code,
  );
}

/**
 * @param {ts.Identifier} node
 * @param {number} index
 */
function rename(node, index) {
  const name = `_${index.toString(36)}`;
  const isShorthand = ts.isBindingElement(node.parent) && !node.parent.propertyName;
  return { node, text: isShorthand ? `${name}: ${node.text}` : name.padEnd(node.text.length) };
}

/**
 * A private field with no value, or one that a template fills in, need not be emitted.
 * @param {ts.ClassElement} member
 */
function isEmptyField(member) {
  return ts.isPropertyDeclaration(member) && !member.initializer && (isPrivate(member) || !!member.exclamationToken);
}

/** @param {ts.ClassElement} member */
function isPrivate(member) {
  return !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
}

/** @param {ts.ClassDeclaration} declaration */
function isHeir({ heritageClauses }) {
  return heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
}

/**
 * The uses of each private member that is only ever read from `this`. Any other keeps its name.
 * @param {ts.ClassDeclaration} declaration
 * @param {ts.SourceFile} file
 * @returns {ts.Identifier[][]}
 */
function renamableUses(declaration, file) {
  const strings = descendants(file).filter(
    node => ts.isStringLiteralLike(node) && !ts.isImportDeclaration(node.parent),
  );
  const wordsInStrings = new Set(strings.flatMap(node => node.getText().split(/\W+/)));
  const identifiers = descendants(declaration).filter(ts.isIdentifier);
  const members = declaration.members.filter(isPrivate);
  const names = new Set(members.map(member => member.name?.getText() ?? ''));

  return [...names].flatMap(name => {
    if (name.length < 3 || calledByName.test(name) || wordsInStrings.has(name)) return [];
    const uses = identifiers.filter(node => node.text === name && mayBeMember(node, declaration));
    return uses.every(use => isOwnMember(use, declaration)) ? [uses] : [];
  });
}

/**
 * @param {ts.Identifier} node
 * @param {ts.ClassDeclaration} declaration
 */
function mayBeMember(node, declaration) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === node;
  if (ts.isBindingElement(parent)) return (parent.propertyName ?? parent.name) === node;
  return parent.parent === declaration && /** @type {ts.ClassElement} */ (parent).name === node;
}

/**
 * @param {ts.Identifier} node
 * @param {ts.ClassDeclaration} declaration
 */
function isOwnMember({ parent }, declaration) {
  if (parent.parent === declaration) return true;
  if (ownerOf(parent)?.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const hasOwnThis = (/** @type {ts.Node} */ node) =>
    (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isPropertyDeclaration(node);
  return ts.findAncestor(parent, hasOwnThis)?.parent === declaration;
}

/**
 * What a member is read from, in `owner.name` or in `const { name } = owner`.
 * @param {ts.Node} access
 */
function ownerOf(access) {
  if (ts.isPropertyAccessExpression(access)) return access.expression;
  if (!ts.isBindingElement(access) || access.dotDotDotToken || !ts.isObjectBindingPattern(access.parent))
    return undefined;
  const holder = access.parent.parent;
  return ts.isVariableDeclaration(holder) ? holder.initializer : undefined;
}

/**
 * @param {ts.Node} root
 * @returns {ts.Node[]}
 */
function descendants(root) {
  /** @type {ts.Node[]} */
  const nodes = [];
  const visit = (/** @type {ts.Node} */ node) => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return nodes;
}
