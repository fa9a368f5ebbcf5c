import ts from 'typescript';

/** Aurelia and the DOM call these by name. */
const calledByName = /^(\$|handleEvent$|handleChange$|handleCollectionChange$)|Changed$/;

/**
 * Gives `private` members names such as `_a`. Each is padded to its old length, so every position stays as it was and
 * source maps still hold. `#private` would be as short, but throws behind the proxies that Aurelia observes with.
 * @param {string} code
 * @returns {string}
 */
export function shortenPrivateNames(code) {
  if (!code.includes('private ')) return code;
  const file = ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest, true);
  // An heir's short names would collide with those of its base.
  const classes = file.statements.filter(ts.isClassDeclaration).filter(node => !isHeir(node));
  let result = code;
  for (const declaration of classes) {
    renamableUses(declaration, file).forEach((uses, index) => {
      const shortName = `_${index.toString(36)}`;
      for (const use of uses) {
        result = result.slice(0, use.getStart()) + shortName.padEnd(use.text.length) + result.slice(use.end);
      }
    });
  }
  return result;
}

/** @param {ts.ClassDeclaration} declaration */
function isHeir({ heritageClauses }) {
  return heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
}

/**
 * The uses of each private member that is only ever written as `this.name`. Any other keeps its name.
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
  const members = declaration.members.filter(member => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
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
  if (!ts.isPropertyAccessExpression(parent) || parent.expression.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const hasOwnThis = (/** @type {ts.Node} */ node) =>
    (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isPropertyDeclaration(node);
  return ts.findAncestor(parent, hasOwnThis)?.parent === declaration;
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
