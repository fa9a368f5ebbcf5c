import { fileURLToPath } from 'node:url';
import type { Alias } from 'vite';

/** The repository's folder, with a trailing slash. */
export const root: string = fileURLToPath(new URL('../../', import.meta.url));

/** Points the packages' public names at their source, so that tests and stories need no build. */
export const sourceAliases: Alias[] = [
  { find: /^@aurelia-a11y\/([^/]+)\/(.+\.md(?:\?\w+)?)$/, replacement: `${root}packages/$1/$2` },
  { find: /^@aurelia-a11y\/([^/]+)\/(.+\.css(?:\?\w+)?)$/, replacement: `${root}packages/$1/src/$2` },
  { find: /^@aurelia-a11y\/([^/]+)\/([a-z-]+)$/, replacement: `${root}packages/$1/src/$2.ts` },
  { find: /^@aurelia-a11y\/([^/]+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@tools\/([^/]+)$/, replacement: `${root}tools/$1/index.ts` },
];
