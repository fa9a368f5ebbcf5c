import { ensureOrca } from '../orca/install.ts';
import { ensureChromium } from './chromium.ts';
import { ensureFirefox } from './firefox.ts';
import { ensureWebKit } from './webkit.ts';

// Each suite installs what it needs, but two that run at once would fight over the package manager.
ensureChromium();
ensureFirefox();
ensureWebKit();
ensureOrca();
