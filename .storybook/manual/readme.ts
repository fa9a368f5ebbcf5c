export interface Readme {
  /** What stands between the title and the first section. */
  introduction: string;
  /** Each `##` section, with its heading line. */
  sections: { heading: string; markdown: string }[];
}

/** The pages that are not named after their folder. */
const pages: Record<string, string> = { locales: 'languages', demo: 'demo-app' };

/** Splits a README at its `##` headings, and points its links at the manual. */
export function parseReadme(source: string): Readme {
  const readme: Readme = { introduction: '', sections: [] };
  let inCode = false;
  for (const line of source.split('\n')) {
    if (/^\s*```/.test(line)) inCode = !inCode;
    if (!inCode && line.startsWith('# ')) continue;
    if (!inCode && line.startsWith('## ')) readme.sections.push({ heading: line.slice(3).trim(), markdown: '' });

    const text = `${inCode ? line : relink(line)}\n`;
    const section = readme.sections.at(-1);
    if (section) section.markdown += text;
    else readme.introduction += text;
  }
  return readme;
}

/** A link to another package leads to its page. Any other file of the repository has no page, so only the words stay. */
function relink(line: string): string {
  return line.replace(/\[([^\]]+)\]\((?!https?:|#)([^)\s]+)\)/g, (_, words: string, path: string) => {
    const [, folder, fragment = ''] =
      /^(?:\.\.|(?:\.\.\/){2}(?:packages|apps))\/([a-z-]+)(?:\/|\/README\.md)?(#.*)?$/.exec(path) ?? [];
    return folder ? `[${words}](?path=/docs/${pages[folder] ?? folder}--docs${fragment})` : words;
  });
}
