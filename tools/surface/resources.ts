import type { Constructable } from '@aurelia/kernel';
import { type BindableDefinition, BindingMode, CustomAttribute, CustomElement } from '@aurelia/runtime-html';
import ts from 'typescript';

export interface Bindable {
  attribute: string;
  type: string;
  /** The words that it takes, if it takes nothing else. */
  keywords: string[];
  isTwoWay: boolean;
  /** Whether a custom attribute's plain value goes to it. */
  isDefault: boolean;
  description: string;
}

export interface Resource {
  kind: 'element' | 'attribute';
  name: string;
  description: string;
  bindables: Bindable[];
  events: { name: string; description: string }[];
}

function describe(symbol: ts.Symbol, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');
}

function keywordsOf(type: ts.Type): string[] {
  const words = (type.isUnion() ? type.types : [type]).map(member =>
    member.isStringLiteral() ? member.value : undefined,
  );
  return words.every(word => word !== undefined) ? words.sort() : [];
}

function readBindable(
  { name, attribute, mode }: BindableDefinition,
  owner: ts.Symbol,
  checker: ts.TypeChecker,
): Omit<Bindable, 'isDefault'> | undefined {
  const field = checker.getDeclaredTypeOfSymbol(owner).getProperty(name);
  if (!field)
    throw new Error(`${owner.name} has no field for its bindable ${name}. Declare one, with a type and a doc comment.`);
  if (field.getJsDocTags().some(tag => tag.name === 'internal')) return undefined;
  const type = checker.getTypeOfSymbol(field).getNonNullableType();
  const keywords = keywordsOf(type);
  const written = (field.valueDeclaration as ts.PropertyDeclaration | undefined)?.type?.getText().replace(/\s+/g, ' ');
  return {
    attribute,
    type: keywords.map(word => `'${word}'`).join(' | ') || (written ?? checker.typeToString(type)),
    keywords,
    isTwoWay: mode === BindingMode.twoWay,
    description: describe(field, checker),
  };
}

function readEvents(symbol: ts.Symbol): Resource['events'] {
  return symbol
    .getJsDocTags()
    .filter(tag => tag.name === 'fires')
    .map(tag => {
      const [name, ...words] = ts.displayPartsToString(tag.text).split(/\s+/);
      return { name: name!, description: words.join(' ') };
    });
}

/** An export as Aurelia's definition and its doc comments describe it, if it is a custom element or attribute. */
export function readResource(value: unknown, symbol: ts.Symbol, checker: ts.TypeChecker): Resource | undefined {
  const Type = value as Constructable;
  const definition = CustomElement.isType(value)
    ? CustomElement.getDefinition(Type)
    : CustomAttribute.isType(value) && CustomAttribute.getDefinition(Type);
  if (!definition) return undefined;
  const defaultProperty = definition.type === 'custom-attribute' && definition.defaultProperty;
  return {
    kind: definition.type === 'custom-attribute' ? 'attribute' : 'element',
    name: definition.name,
    description: describe(symbol, checker),
    bindables: Object.values(definition.bindables).flatMap(definition => {
      const bindable = readBindable(definition, symbol, checker);
      return bindable ? [{ ...bindable, isDefault: definition.name === defaultProperty }] : [];
    }),
    events: readEvents(symbol),
  };
}
