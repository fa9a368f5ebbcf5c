import type { Bindable, Resource } from './resources.ts';
import type { Entry, PackageSurface } from './surface.ts';

/** One line of Markdown, such as "`open`: `boolean`, two-way". */
export function describeBindable({ attribute, type, isTwoWay, isDefault }: Bindable): string {
  return `\`${attribute}\`: \`${type}\`${isTwoWay ? ', two-way' : ''}${isDefault ? ', default property' : ''}`;
}

function resourceSection({ kind, name, bindables, events }: Resource): string[] {
  const lines = [
    ...bindables.map(bindable => `- ${describeBindable(bindable)}`),
    ...events.map(event => `- Event \`${event.name}\``),
  ];
  return [kind === 'element' ? `## Element \`<${name}>\`` : `## Attribute \`${name}\``, lines.join('\n')];
}

function entrySection({ specifier, reExports, declarations }: Entry): string[] {
  return [
    `## Exports of \`${specifier}\``,
    ['```ts', ...reExports.map(name => `export * from '${name}';`), ...declarations, '```'].join('\n'),
  ];
}

/** A package's surface as Markdown. It has no descriptions, so it changes only when the API does. */
export function report({ name, stylesheets, entries, resources }: PackageSurface): string {
  const blocks = [
    `# ${name}`,
    'Written by `pnpm surface`.',
    ...(stylesheets.length > 0 ? ['## Stylesheets', stylesheets.map(path => `- \`${path}\``).join('\n')] : []),
    ...resources.flatMap(resourceSection),
    ...entries.flatMap(entrySection),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
