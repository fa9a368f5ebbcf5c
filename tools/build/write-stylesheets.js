// Run in a package's folder. The stylesheets go in its root, so that a page can also link to them by path.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import process from 'node:process';
import { stylesheetsOf } from './stylesheets.js';

for (const [file, css] of Object.entries(stylesheetsOf(basename(process.cwd())))) writeFileSync(file, css);
