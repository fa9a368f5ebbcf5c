import type { Plugin } from 'vite';
import { shortenPrivateNames } from './private-names.js';
import { inlineTemplates } from './templates.js';

export const packageSource = /packages[\\/][^\\/]+[\\/]src[\\/].+(?<!\.d)\.ts$/;

/** Does to the packages' source what the build does, for tsdown and for all that runs from source. */
export function compileSource({ shortNames = false } = {}): Plugin {
  return {
    name: 'aurelia-a11y-source',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: packageSource },
      handler(source, path) {
        const { code, templates } = inlineTemplates(source, path);
        for (const template of templates) this.addWatchFile(template.path);
        // No code moves, so the map that exists still holds.
        return { code: shortNames ? shortenPrivateNames(code) : code, map: null };
      },
    },
  };
}
