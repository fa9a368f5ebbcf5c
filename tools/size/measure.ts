import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { packageSource } from '../build/plugin.ts';
import { shortenPrivateNames } from '../build/private-names.js';
import { inlineTemplates } from '../build/templates.js';
import { root } from '../workspace/index.ts';

export interface Size {
  /** Minified and gzipped. */
  bytes: number;
  /** What each module adds before gzip, largest first. */
  modules: [path: string, length: number][];
}

/** By path, since most entries share most modules. */
const compiled = new Map<string, string>();

function compile(path: string): string {
  const code = compiled.get(path) ?? shortenPrivateNames(inlineTemplates(readFileSync(path, 'utf8'), path).code);
  compiled.set(path, code);
  return code;
}

const compileSource: Plugin = {
  name: 'aurelia-a11y-source',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!packageSource.test(path)) return undefined;
      return { contents: compile(path), loader: 'ts' };
    });
  },
};

/**
 * Bundles an entry that stands in the folder, less Aurelia. It uses esbuild, as the peers' figures do: Vite's are up to a tenth smaller.
 * The folder's packages are taken as they are built, or from the workspace's source.
 */
export async function measure(
  entry: string,
  folder: string,
  from: 'build' | 'source',
  external = ['aurelia', '@aurelia/*'],
): Promise<Size> {
  const {
    outputFiles: [file],
    metafile,
  } = await build({
    stdin: { contents: entry, resolveDir: folder },
    absWorkingDir: root,
    ...(from === 'source' ? { tsconfig: `${root}tsconfig.base.json` } : { tsconfigRaw: {} }),
    external,
    plugins: [compileSource],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const modules = Object.entries(Object.values(metafile.outputs)[0]!.inputs).map(
    ([path, { bytesInOutput }]): [string, number] => [path, bytesInOutput],
  );
  return {
    bytes: gzipSync(file!.contents).length,
    modules: modules.filter(([, length]) => length > 0).sort((a, b) => b[1] - a[1]),
  };
}
