import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { findOnPath } from './chromium.ts';
import { canInstallDebianPackages, installDebianPackages } from './debian.ts';

export interface WebKitDriver {
  hostname: string;
  port: number;
  stop: () => Promise<void>;
}

const hostname = '127.0.0.1';
const debianPackages = ['webkit2gtk-driver', 'xvfb'];

/** Installs WebKit's driver and a virtual display if the machine lacks them and allows it. */
export function ensureWebKit(): void {
  if (findOnPath('WebKitWebDriver') && findOnPath('Xvfb')) return;
  if (!canInstallDebianPackages()) {
    throw new Error(
      `The WebKit tests need Linux with WebKitWebDriver and Xvfb on PATH. On Debian: apt-get install ${debianPackages.join(' ')}`,
    );
  }
  console.log("No WebKitWebDriver or no Xvfb on PATH. Installing Debian's.");
  installDebianPackages(debianPackages);
}

/** Starts WebKitWebDriver on a free loopback port and a display of its own, so that several runs can go on at once. */
export async function startWebKitDriver(): Promise<WebKitDriver> {
  const children: ChildProcess[] = [];
  const kill = (): void => children.forEach(child => child.kill());
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    const exits = children.filter(isRunning).map(child => once(child, 'exit'));
    kill();
    await Promise.all(exits);
  };
  process.on('exit', kill);

  try {
    const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1600x1200x24', '-nolisten', 'tcp', '-noreset'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    children.push(xvfb);
    const [display] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb.stdout, 'end')]);
    if (!display) throw new Error('Xvfb ended before it opened a display.');

    const port = await freePort();
    const env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: 'x11',
      // Stays off the desktop's accessibility bus, where a running screen reader would read the tests aloud.
      NO_AT_BRIDGE: '1',
      // With no GPU, compositing in software GL is several times slower than plain painting.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    const driver = spawn('WebKitWebDriver', [`--host=${hostname}`, `--port=${port}`], { env, stdio: 'ignore' });
    children.push(driver);
    while (!(await answers(port))) {
      if (!isRunning(driver)) throw new Error(`WebKitWebDriver ended before it listened on port ${port}.`);
      await pause(50);
    }
    return { hostname, port, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

function isRunning(child: ChildProcess): boolean {
  return child.exitCode === null && child.signalCode === null;
}

function answers(port: number): Promise<boolean> {
  return fetch(`http://${hostname}:${port}/status`).then(
    response => response.ok,
    () => false,
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, hostname);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
