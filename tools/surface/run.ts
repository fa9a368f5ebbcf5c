import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { root } from '../workspace/index.ts';
import { generatedFiles, reportFolder } from './files.ts';
import { readSurface } from './surface.ts';

const files = generatedFiles(await readSurface());
rmSync(root + reportFolder, { recursive: true, force: true });
mkdirSync(root + reportFolder);
for (const [path, text] of Object.entries(files)) writeFileSync(root + path, text);
console.log(`Wrote ${reportFolder} and packages/ui/html-data.json. Review the difference before you commit it.`);
