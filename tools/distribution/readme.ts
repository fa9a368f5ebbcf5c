export interface Example {
  /** The text of each whole file, by its name. */
  files: Record<string, string>;
  /** The packages that the README says to install. */
  installs: string[];
}

const fencedBlock = /^```(\w*)\n([^]*?)^```$/gm;
const fileName = /^(?:\/\/|<!--|\/\*) ([\w./-]+\.(?:ts|html|css))(?: -->| \*\/)?\n/;

/** A README's first example is its first run of blocks whose first line names a file. Commands may stand between. */
export function firstExample(markdown: string): Example {
  const files: Example['files'] = {};
  for (const [, language, code = ''] of markdown.matchAll(fencedBlock)) {
    if (language === 'sh') continue;
    const name = fileName.exec(code)?.[1];
    if (!name || name in files) break;
    files[name] = code;
  }
  const installs = [...markdown.matchAll(/^npm install (.+)$/gm)].flatMap(([, names = '']) => names.split(' '));
  return { files, installs };
}
