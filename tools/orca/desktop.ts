import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Sandbox } from './sandbox.ts';

export const accessibilityService = '/usr/share/dbus-1/services/org.a11y.Bus.service';

/** Starts a virtual screen, a message bus and a window manager, and points the sandbox's later programs at them. */
export async function startDesktop(sandbox: Sandbox): Promise<void> {
  const screen = sandbox.start('Xvfb', [
    '-displayfd',
    '1',
    '-screen',
    '0',
    '1024x768x24',
    '-nolisten',
    'tcp',
    '-noreset',
  ]);
  const bus = sandbox.start('dbus-daemon', ['--nofork', '--print-address', `--config-file=${writeBusConfig(sandbox)}`]);
  const address = await bus.prints(/^(unix:.+)\n/m);
  Object.assign(sandbox.env, {
    DISPLAY: `:${await screen.prints(/^(\d+)\n/m)}`,
    DBUS_SESSION_BUS_ADDRESS: address,
    DBUS_SYSTEM_BUS_ADDRESS: address,
    ACCESSIBILITY_ENABLED: '1',
    GNOME_ACCESSIBILITY: '1',
  });
  // Without a window manager no window becomes active, and Orca ignores inactive windows.
  sandbox.start('openbox', ['--config-file', writeWindowManagerConfig(sandbox)]);
}

/** The stock shortcuts take Shift+Alt with an arrow, which is Orca's table navigation. */
function writeWindowManagerConfig(sandbox: Sandbox): string {
  const stock = readFileSync('/etc/xdg/openbox/rc.xml', 'utf8');
  return sandbox.write('openbox.xml', stock.replace(/<keyboard>[^]*<\/keyboard>/, '<keyboard></keyboard>'));
}

/** The stock session bus would also start the desktop portals. This one knows the accessibility service alone. */
function writeBusConfig(sandbox: Sandbox): string {
  const service = sandbox.write('services/org.a11y.Bus.service', readFileSync(accessibilityService, 'utf8'));
  return sandbox.write(
    'bus.conf',
    `
    <busconfig>
      <type>session</type>
      <listen>unix:path=${join(sandbox.home, 'bus')}</listen>
      <servicedir>${dirname(service)}</servicedir>
      <policy context="default">
        <allow own="*"/>
        <allow send_destination="*"/>
        <allow receive_sender="*"/>
      </policy>
    </busconfig>`,
  );
}
