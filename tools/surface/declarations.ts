import ts from 'typescript';

/** What Aurelia calls or reads, and apps do not. */
const frameworkMember =
  /^(\$au|\$controller|hydrating|hydrated|created|link|binding|bound|attaching|attached|detaching|unbinding|dispose|accept|\w+Changed)$/;

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const declarationFiles = new WeakMap<ts.SourceFile, ts.SourceFile>();

/** The file's declarations as they are published, so without what is marked internal. */
function declarationFile(source: ts.SourceFile): ts.SourceFile {
  if (!declarationFiles.has(source)) {
    const { outputText } = ts.transpileDeclaration(source.text, { compilerOptions: { stripInternal: true } });
    declarationFiles.set(source, ts.createSourceFile('published.d.ts', outputText, ts.ScriptTarget.Latest, true));
  }
  return declarationFiles.get(source)!;
}

function declares(statement: ts.Statement, name: string): boolean {
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.some(declaration => declaration.name?.getText() === name);
}

function isForApps(member: ts.ClassElement): boolean {
  const isHidden = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (
    !isHidden &&
    member.name !== undefined &&
    !ts.isPrivateIdentifier(member.name) &&
    !frameworkMember.test(member.name.getText())
  );
}

function forApps(statement: ts.Statement): ts.Statement {
  if (!ts.isClassDeclaration(statement)) return statement;
  const members = statement.members.filter(member =>
    ts.isConstructorDeclaration(member) ? member.parameters.length > 0 : isForApps(member),
  );
  return ts.factory.updateClassDeclaration(
    statement,
    statement.modifiers,
    statement.name,
    statement.typeParameters,
    statement.heritageClauses,
    members,
  );
}

/** The classes of ours that a class extends. Their members are public even if their names are not exported. */
function baseClasses(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol[] {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const bases = type.isClass() ? checker.getBaseTypes(type).map(base => base.symbol) : [];
  return bases.filter(base => !base.declarations![0]!.getSourceFile().isDeclarationFile);
}

/** The declarations behind an export: two for a service, which is an interface and a token. */
export function declarationsOf(name: string, symbol: ts.Symbol, checker: ts.TypeChecker): string[] {
  const file = declarationFile(symbol.declarations![0]!.getSourceFile());
  const found = file.statements
    .filter(statement => declares(statement, symbol.name))
    .map(statement =>
      printer
        .printNode(ts.EmitHint.Unspecified, forApps(statement), file)
        .replace(/^(export )?(declare )?/, '')
        .replaceAll('    ', '  '),
    );
  if (found.length === 0)
    throw new Error(`${name} is exported but has no published declaration. Remove its @internal, or the export.`);
  const inherited = baseClasses(symbol, checker).flatMap(base => declarationsOf(base.name, base, checker));
  return [...found, ...inherited, ...(name === symbol.name ? [] : [`export { ${symbol.name} as ${name} };`])];
}
