import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createPackageFromTarballData, type Package } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { pack } from './pack.ts';
import { resolutionFaults } from './types.ts';

async function publintFaults(tarball: Uint8Array<ArrayBuffer>): Promise<string[]> {
  const { messages, pkg } = await publint({ pack: { tarball: tarball.buffer }, level: 'warning' });
  return messages.map(message => formatMessage(message, pkg) ?? message.code);
}

function missingFiles(contents: Package): string[] {
  const folder = `/node_modules/${contents.packageName}/`;
  const maps = contents
    .listFiles()
    .filter(path => path.endsWith('.js') && /^(const|function|class|var) /m.test(contents.readFile(path)))
    .map(path => `${path.replace(folder, '')}.map`);
  return ['LICENSE', 'README.md', ...maps]
    .filter(path => !contents.fileExists(folder + path))
    .map(path => `${path} is missing.`);
}

const folder = mkdtempSync(join(tmpdir(), 'aurelia-a11y-tarballs-'));
try {
  const tarballs = Object.entries(await pack(folder));
  let failures = 0;
  for (const [name, path] of tarballs) {
    const tarball = new Uint8Array(readFileSync(path));
    const contents = createPackageFromTarballData(tarball);
    const faults = [
      ...(await publintFaults(tarball)),
      ...(await resolutionFaults(contents)),
      ...missingFiles(contents),
    ];
    if (faults.length > 0) failures++;
    console.log([`${faults.length > 0 ? 'FAIL' : 'ok  '} ${name}`, ...faults].join('\n     '));
  }
  console.log(`${tarballs.length - failures} passed, ${failures} failed`);
  process.exitCode = failures > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
