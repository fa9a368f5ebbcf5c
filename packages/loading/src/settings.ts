import { asNumber } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { DI, type InterfaceSymbol } from '@aurelia/kernel';

export interface LoadingSettings {
  /** Milliseconds after which work counts as slow, and is announced. The default is 500. */
  delay?: number;
  /** Requests that `IRequestAnnouncer` leaves unspoken. It is asked as one starts, and with an error response. */
  ignore?: (request: Request, response?: Response) => unknown;
}

type Settings = Required<LoadingSettings>;

export function parseSettings(settings?: LoadingSettings): Settings {
  const asTest = createParser(
    'a function',
    input => (typeof input === 'function' ? (input as Settings['ignore']) : undefined),
    () => false,
  );
  return {
    delay: asNumber(500)(settings?.delay, 'delay of LoadingConfiguration'),
    ignore: asTest(settings?.ignore, 'ignore of LoadingConfiguration'),
  };
}

export const ILoadingSettings: InterfaceSymbol<Settings> = /* @__PURE__ */ DI.createInterface<Settings>(
  'ILoadingSettings',
  x => x.instance(parseSettings()),
);
