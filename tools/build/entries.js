// The files of this folder are plain JavaScript, since an install from git runs them on the user's Node 20.

/**
 * The names of a package's code entries, such as `index` and `internal`. Each is built from `src/<name>.ts`.
 * @param {{ exports: Record<string, unknown> }} manifest
 * @returns {string[]}
 */
export function entryNames({ exports }) {
  const paths = Object.keys(exports).filter(path => !/\.(css|json)$/.test(path));
  return paths.map(path => (path === '.' ? 'index' : path.slice('./'.length)));
}
