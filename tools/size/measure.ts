import { gzipSync } from 'node:zlib';
import { type Alias, build, type Rolldown } from 'vite';
import { root } from '../workspace/index.ts';

export interface Size {
  /** Minified and gzipped. */
  bytes: number;
  /** What each module adds before minifying, largest first. */
  modules: [path: string, length: number][];
}

/** Bundles an entry as an app's production build would, less the modules that `external` matches. */
export async function measure(entry: string, external: RegExp, folder: string, alias: Alias[] = []): Promise<Size> {
  const input = `${folder}entry.js`;
  const { output: [chunk] } = await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    plugins: [{ name: 'entry', resolveId: id => (id === input ? id : null), load: id => (id === input ? entry : null) }],
    build: { write: false, target: 'es2022', modulePreload: false, rolldownOptions: { input, external, preserveEntrySignatures: 'strict', onwarn() {} } },
  }) as Rolldown.RolldownOutput;
  const modules = Object.entries(chunk.modules).map(([path, { renderedLength }]): [string, number] => [path.replace(root, ''), renderedLength]);
  return { bytes: gzipSync(chunk.code, { level: 9 }).length, modules: modules.filter(([, length]) => length > 0).sort((a, b) => b[1] - a[1]) };
}
