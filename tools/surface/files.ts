import { htmlData } from './html-data.ts';
import { report } from './report.ts';
import type { PackageSurface } from './surface.ts';

export const reportFolder = 'tools/surface/reports';

/** The text of each generated file, by its path in the repository. */
export function generatedFiles(packages: PackageSurface[]): Record<string, string> {
  return {
    ...Object.fromEntries(packages.map(surface => [`${reportFolder}/${surface.folder}.md`, report(surface)])),
    'packages/ui/html-data.json': htmlData(packages.flatMap(({ resources }) => resources)),
  };
}
