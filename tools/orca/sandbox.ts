import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { waitFor } from './wait.ts';

/** A running program, with all that it has printed. */
export class Program {
  output = '';
  ended = false;

  private readonly child: ChildProcess;

  constructor(command: string, args: string[], env: NodeJS.ProcessEnv) {
    // Detached, it leads a process group, so one signal reaches its helpers too.
    this.child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const stream of [this.child.stdout!, this.child.stderr!]) stream.on('data', chunk => (this.output += chunk));
    this.child.on('exit', () => (this.ended = true));
    this.child.on('error', error => {
      this.output += error.message;
      this.ended = true;
    });
  }

  /** Like `waitFor`, but fails at once, with the program's output, if it ends first. */
  waitFor<T>(what: string, probe: () => T): Promise<NonNullable<T>> {
    return waitFor(what, () => {
      if (this.ended) throw new Error(`${this.child.spawnfile} ended early:\n${this.output.slice(-2000)}`);
      return probe();
    });
  }

  /** Waits for output that matches, and returns the pattern's first group. */
  prints(pattern: RegExp): Promise<string> {
    return this.waitFor(`${this.child.spawnfile} to print ${pattern}`, () => pattern.exec(this.output)?.[1]);
  }

  kill(): void {
    if (this.child.pid === undefined) return;
    try {
      // Xvfb removes its socket only when it is asked politely.
      process.kill(-this.child.pid, this.child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}

/** A throwaway home folder and the programs that run in it, apart from the user's own desktop and settings. */
export class Sandbox {
  readonly home = mkdtempSync(join(tmpdir(), 'orca-'));
  readonly env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
  };

  private readonly programs: Program[] = [];
  private readonly cleanups: (() => void)[] = [];

  constructor() {
    process.on('exit', this.destroy);
  }

  /** Writes a file under the home folder, and returns its path. */
  write(name: string, content: string): string {
    const path = join(this.home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  start(command: string, args: string[] = []): Program {
    const program = new Program(command, args, this.env);
    this.programs.push(program);
    return program;
  }

  async run(command: string, args: string[]): Promise<void> {
    const { stderr } = await promisify(execFile)(command, args, { env: this.env });
    // xdotool reports an unknown key there, yet exits with 0.
    if (stderr) throw new Error(`${command} ${args.join(' ')}: ${stderr}`);
  }

  onClose(cleanup: () => void): void {
    this.cleanups.push(cleanup);
  }

  async close(): Promise<void> {
    for (const cleanup of this.cleanups) cleanup();
    for (const program of this.programs) program.kill();
    await waitFor('the desktop to shut down', () => this.programs.every(program => program.ended));
    this.programs.length = 0;
    this.destroy();
  }

  private readonly destroy = (): void => {
    process.off('exit', this.destroy);
    for (const program of this.programs) program.kill();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  };
}
