import ts from 'typescript';

type Declaration = ts.ClassDeclaration | ts.InterfaceDeclaration;

/** Every name that a program could use, read from a package's report. Each is a path, such as `Tabs.activeTab`. */
export function namesInReport(report: string): string[] {
  const [, ...sections] = report.split(/^## /m);
  return sections.flatMap(section => {
    const heading = section.slice(0, section.indexOf('\n'));
    const code = /```ts\n([^]*?)```/.exec(section)?.[1];
    const names = code === undefined ? listedNames(section) : exportedNames(code);
    return [heading, ...names.map(name => `${heading}: ${name}`)];
  });
}

/** The classes and tokens in a stylesheet, or the classes in a template. */
export function namesInStyles(text: string): string[] {
  const classes = [...text.matchAll(/\bclass="([^"]*)"/g)].flatMap(([, list]) => list!.split(/\s+/));
  return [...(text.match(/(?:\.|--)a11y-[a-z0-9-]+/g) ?? []), ...classes.map(name => `.${name}`)];
}

/** A section's stylesheets, bindables and events, with each bindable's keywords and modes. */
function listedNames(section: string): string[] {
  return [...section.matchAll(/^- ((?:Event )?`[^`]+`)(.*)$/gm)].flatMap(([, name, rest]) => {
    const traits = rest!.match(/'[^']*'|two-way|default property/g) ?? [];
    return [name!, ...traits.map(trait => `${name} ${trait}`)];
  });
}

function exportedNames(code: string): string[] {
  const { statements } = ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true);
  const declarations = statements.filter(node => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node));
  return statements.flatMap(statement => {
    if (ts.isExportDeclaration(statement)) return [statement.getText()];
    const node = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]!
      : (statement as ts.DeclarationStatement);
    // An abstract base is not exported. It is reported for its members, which count as those of its heirs.
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract) return [];
    const name = node.name!.getText();
    const members = [node, ...basesOf(node, declarations)].flatMap(membersOf);
    return [name, ...members.map(member => `${name}.${member}`)];
  });
}

function basesOf(node: ts.Node, declarations: Declaration[]): Declaration[] {
  const clauses = (node as Declaration).heritageClauses ?? [];
  const names = clauses.flatMap(({ types }) => types.map(({ expression }) => expression.getText()));
  const bases = declarations.filter(({ name }) => names.includes(name!.text));
  return bases.flatMap(base => [base, ...basesOf(base, declarations)]);
}

function membersOf(node: ts.Node): string[] {
  const members: string[] = [];
  node.forEachChild(child => {
    const name = (ts.isClassElement(child) || ts.isTypeElement(child)) && child.name?.getText();
    const inner = membersOf(child);
    members.push(...(name ? [name, ...inner.map(member => `${name}.${member}`)] : inner));
  });
  return members;
}
