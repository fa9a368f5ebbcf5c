import { join } from 'node:path';
import { createServer, type ServerOptions } from 'vite';
import { compileSource } from '../../../tools/build/plugin.ts';
import { sourceAliases } from '../../../tools/workspace/index.ts';
import { createApi } from './api.ts';

export interface Demo {
  url: string;
  close(): Promise<void>;
}

/** Serves the app and its API on loopback. By default the port is any free one, and edits to the source are not followed. */
export async function serve(options: ServerOptions = { port: 0, watch: null }): Promise<Demo> {
  const vite = await createServer({
    configFile: false,
    root: join(import.meta.dirname, '..'),
    logLevel: 'warn',
    // The library runs from this repository's source, so that nothing has to be built. An app that installs it needs no alias.
    resolve: { alias: sourceAliases },
    server: { host: '127.0.0.1', ...options },
    plugins: [
      compileSource(),
      { name: 'help-desk-api', configureServer: server => void server.middlewares.use('/api', createApi()) },
    ],
  });
  await vite.listen();
  return { url: vite.resolvedUrls!.local[0]!, close: () => vite.close() };
}
