import type { Costs } from './contest.ts';
import { figure, median, printHead, printRow, ratioWithRange } from './report.ts';
import { floors, type Job, ours, peers } from './scene.ts';
import type { ContenderName } from './src/page.ts';

/** Each job's costs, run by run. */
export type Results = Map<Job, Costs[]>;

const frame = 1000 / 60;
/** A key press that takes more than a frame may cost this many times the bare page's. */
const mostOverBare = 1.5;

function cpuOf(run: Costs, contender: ContenderName): number {
  return median(run.get(contender)!.map(cost => cost.cpu));
}

function milliseconds(runs: Costs[], contender: ContenderName): string {
  return runs[0]!.has(contender) ? figure(median(runs.map(run => cpuOf(run, contender)))) : '';
}

function againstFastestPeer(run: Costs): number {
  const peerCosts = peers.filter(peer => run.has(peer)).map(peer => cpuOf(run, peer));
  return cpuOf(run, 'ours') / Math.min(...peerCosts);
}

function againstBare(run: Costs): number {
  return cpuOf(run, 'ours-styled') / cpuOf(run, 'hand-written');
}

function verdict(runs: Costs[], isMet: (run: Costs) => boolean): string {
  return `met in ${runs.filter(isMet).length} of ${runs.length}`;
}

function printCosts(results: Results): void {
  const contenders: ContenderName[] = [...ours, ...peers, ...floors, 'hand-written'];
  printHead('Job, ms of CPU', ...contenders);
  for (const [job, runs] of results) printRow(job.name, ...contenders.map(contender => milliseconds(runs, contender)));
}

function printAgainstPeers(results: Results): void {
  printHead('Job', 'Ours against the fastest peer', 'Target');
  for (const [{ name, target }, runs] of results) {
    if (!target) continue;
    const outcome = verdict(runs, run => againstFastestPeer(run) <= target);
    printRow(name, ratioWithRange(runs.map(againstFastestPeer)), `${target}×, ${outcome}`);
  }
}

function printKeyPresses(results: Results): void {
  printHead('Key press', 'Styled against the bare page', `Under a frame, or ${mostOverBare}×`);
  for (const [{ name, isKeyPress }, runs] of results) {
    if (!isKeyPress) continue;
    const outcome = verdict(runs, run => cpuOf(run, 'ours-styled') < frame || againstBare(run) <= mostOverBare);
    printRow(name, ratioWithRange(runs.map(againstBare)), outcome);
  }
}

export function printResults(results: Results): void {
  printCosts(results);
  printAgainstPeers(results);
  printKeyPresses(results);
}
