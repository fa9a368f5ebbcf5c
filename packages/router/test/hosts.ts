import { A11yRouterConfiguration } from '@aurelia-a11y/router';
import { Registration } from '@aurelia/kernel';
import { ILocationManager, RouterConfiguration, ServerLocationManager } from '@aurelia/router';
import { CustomElement } from '@aurelia/runtime-html';

/** A template, registrations and state: an app of two pages, for a host that is no browser. */
export function smallApp(origin: string): [string, unknown[], object] {
  const routes = ['home', 'about'].map(path => ({
    path,
    title: path,
    component: CustomElement.define(
      { name: `${path}-page`, template: `<h1>${path}</h1><p id="end">End</p>` },
      class {},
    ),
  }));
  return [
    '<a href="home" a11y-current>Home</a><a href="about" a11y-current>About</a><main><au-viewport></au-viewport></main>',
    [
      RouterConfiguration.customize({ basePath: '/' }),
      Registration.instance(ILocationManager, new ServerLocationManager('home', origin)),
      A11yRouterConfiguration,
    ],
    { getRouteConfig: () => ({ routes }) },
  ];
}
