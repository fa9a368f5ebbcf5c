import { root } from '../workspace/index.ts';
import { run } from './shell.ts';

/** Each tarball's path, by its package's name. */
export type Tarballs = Record<string, string>;

/** Packs the built packages as a release does. */
export async function pack(folder: string): Promise<Tarballs> {
  const report = await run(root, 'pnpm', '--filter', './packages/*', 'pack', '--json', '--pack-destination', folder);
  return Object.fromEntries(
    (JSON.parse(report) as { name: string; filename: string }[]).map(({ name, filename }) => [name, filename]),
  );
}
