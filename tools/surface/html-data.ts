import { describeBindable } from './report.ts';
import type { Bindable, Resource } from './resources.ts';

interface AttributeData {
  name: string;
  description: { kind: 'markdown'; value: string };
  values?: { name: string }[];
  valueSet?: 'v';
}

function markdown(...blocks: string[]): AttributeData['description'] {
  return { kind: 'markdown', value: blocks.filter(Boolean).join('\n\n') };
}

/** The plain attribute and its `.bind` form. The value set `v` has the editor complete a name with no `=""`. */
function spellings(name: string, description: AttributeData['description'], bindable?: Bindable): AttributeData[] {
  if (!bindable) return [{ name, description, valueSet: 'v' }];
  const values = bindable.keywords.length > 0 ? bindable.keywords.map(word => ({ name: word })) : undefined;
  return [
    { name, description, values, valueSet: bindable.type === 'boolean' ? 'v' : undefined },
    { name: `${name}.bind`, description },
  ];
}

function listeners({ events }: Resource): AttributeData[] {
  return events.map(({ name, description }) => ({ name: `${name}.trigger`, description: markdown(description) }));
}

function tag(element: Resource): object {
  const bindables = element.bindables.flatMap(bindable =>
    spellings(bindable.attribute, markdown(bindable.description, describeBindable(bindable)), bindable),
  );
  return {
    name: element.name,
    description: markdown(element.description),
    attributes: [...bindables, ...listeners(element)],
  };
}

function globalAttributes(attribute: Resource): AttributeData[] {
  const list = attribute.bindables
    .map(bindable => `- ${describeBindable(bindable)}. ${bindable.description}`)
    .join('\n');
  const primary = attribute.bindables.find(bindable => bindable.isDefault);
  return [...spellings(attribute.name, markdown(attribute.description, list), primary), ...listeners(attribute)];
}

/** The resources in VS Code's format for HTML custom data. */
export function htmlData(resources: Resource[]): string {
  const data = {
    version: 1.1,
    tags: resources.filter(({ kind }) => kind === 'element').map(tag),
    globalAttributes: resources.filter(({ kind }) => kind === 'attribute').flatMap(globalAttributes),
  };
  return `${JSON.stringify(data, null, 2)}\n`;
}
