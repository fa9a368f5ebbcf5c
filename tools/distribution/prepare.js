import { existsSync } from 'node:fs';

// npm runs `prepare` to build a git dependency. pnpm also runs it in the workspace, which has no use for that build.
if (!existsSync('node_modules/.pnpm')) await import('./single-package.js');
