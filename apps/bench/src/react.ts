import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import type { Item, Mount } from './contender.ts';

export function react(view: (items: Item[]) => ReactElement): Mount {
  return (host, items) => {
    const root = createRoot(host);
    root.render(view(items));
    return () => root.unmount();
  };
}
