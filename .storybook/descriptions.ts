import type { ArgTypesEnhancer } from 'storybook/internal/types';
import htmlData from '../packages/ui/html-data.json' with { type: 'json' };

// The editor data is generated from the resources' doc comments, so the controls say what an editor says.
interface Documented {
  name: string;
  description: { value: string };
}

const firstParagraph = ({ description }: Documented): string => description.value.split('\n\n')[0]!;

/** What the doc comments say of the bindable that this attribute feeds from the arg. */
function describeUse(arg: string, tagName: string, { name, value }: Attr): string | undefined {
  const [target, command] = name.split('.');
  const isFedByArg = command ? value === arg && command !== 'trigger' : value === `\${${arg}}`;
  const tag = htmlData.tags.find(tag => tag.name === tagName);
  const documented = [...(tag?.attributes ?? []), ...htmlData.globalAttributes].find(({ name }) => name === target);
  if (!documented || isFedByArg) return documented && firstParagraph(documented);

  // One of several bindings in a custom attribute, as in `a11y-roving="wrap.bind: wrap"`.
  const bindable = new RegExp(`([\\w-]+)\\.[\\w-]+: *${arg}\\s*(;|$)`).exec(value)?.[1];
  const line = documented.description.value.split('\n').find(line => line.startsWith(`- \`${bindable}\``));
  return line?.slice(line.indexOf('. ') + '. '.length);
}

export function describeArg(arg: string, template: string): string | undefined {
  const markup = new DOMParser().parseFromString(template.replace(/<(\/?)template/g, '<$1div'), 'text/html');
  return [...markup.querySelectorAll('*')]
    .flatMap(element => [...element.attributes].map(attribute => describeUse(arg, element.localName, attribute)))
    .find(Boolean);
}

/** Gives each control the description of the bindable that it sets, else the one in `parameters.argDescriptions`. */
export const describeControls: ArgTypesEnhancer = ({ argTypes, initialArgs, parameters }) => {
  const described = Object.keys(initialArgs).map(name => {
    const own = argTypes[name]?.description ?? parameters.argDescriptions?.[name];
    const description = describeArg(name, parameters.template ?? '') ?? own;
    return [name, { ...argTypes[name], name, description }];
  });
  return { ...argTypes, ...Object.fromEntries(described) };
};
