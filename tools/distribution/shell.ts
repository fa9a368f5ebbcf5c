import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { root } from '../workspace/index.ts';

const setByOurTools = /^(npm_|pnpm_|vite|node_(env|path)$|init_cwd$)/i;
const reachesTheRegistry = /^npm_config_(.*registry|.*proxy|cafile|cache|store_dir|userconfig)$/i;

/** What a user's shell has: their own Node, and none of the workspace's tools or settings. */
export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !setByOurTools.test(name) || reachesTheRegistry.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter(folder => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: '1',
};

/** Runs a command as a user would, and gives what it printed. */
export function run(cwd: string, command: string, ...parameters: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, parameters, { cwd, env: userEnvironment, maxBuffer: Infinity }, (error, output) => {
      if (error) reject(new Error(`${error.message}\n${output}`));
      else resolve(output);
    });
  });
}
