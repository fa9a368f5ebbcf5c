import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { play } from './contest.ts';
import { printRow } from './report.ts';
import type { Job, Scene } from './scene.ts';
import type { Stage } from './stage.ts';

/** As much of a DevTools CPU profile as is read here. */
export interface Profile {
  nodes: ProfileNode[];
}

interface ProfileNode {
  id: number;
  callFrame: { functionName: string; url: string };
  hitCount?: number;
  children?: number[];
}

export const owners = ['Our script', "Aurelia's script", 'Garbage collection', 'Forced layout', 'The browser'] as const;
type Owner = (typeof owners)[number];

/** Files of their own tell the library's functions from Aurelia's. */
export const chunksByOwner = [
  { name: 'framework', test: /node_modules\/@?aurelia\// },
  { name: 'library', test: /\/packages\/.*\.ts$|@floating-ui|tabbable/ },
];

/** These wait for the browser to bring style or layout up to date, as the next frame would. */
const forcesLayout = /^(checkVisibility|getBoundingClientRect|getAnimations|elementFromPoint)$/;

/** Any other DOM call counts for the script that made it. */
function ownerOf({ callFrame }: ProfileNode, caller: Owner): Owner | undefined {
  if (callFrame.functionName === '(idle)') return undefined;
  if (callFrame.functionName === '(garbage collector)') return 'Garbage collection';
  if (!callFrame.url && forcesLayout.test(callFrame.functionName)) return 'Forced layout';
  if (callFrame.url.includes('/framework-')) return "Aurelia's script";
  return callFrame.url.includes('/library-') ? 'Our script' : caller;
}

function addSamples({ nodes }: Profile, samples: Map<Owner, number>): void {
  const nodesById = new Map(nodes.map(node => [node.id, node]));
  const visit = (node: ProfileNode, caller: Owner): void => {
    const owner = ownerOf(node, caller);
    if (!owner) return;
    samples.set(owner, (samples.get(owner) ?? 0) + (node.hitCount ?? 0));
    for (const id of node.children ?? []) visit(nodesById.get(id)!, owner);
  };
  visit(nodes[0]!, 'The browser');
}

/** Prints whose time each job takes, and writes its last profile to the folder. */
export async function reportOwners(scene: Scene, stage: Stage, rounds: number, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  const samplesByJob = new Map<Job, Map<Owner, number>>(scene.jobs.map(job => [job, new Map()]));
  // Warms the engine up.
  await play(scene, stage, action => action());
  for (let round = 0; round < rounds; round++) {
    for (const [job, profile] of await play(scene, stage, action => stage.profile(action))) {
      addSamples(profile, samplesByJob.get(job)!);
      writeFileSync(join(folder, `${job.name.replace(/\W+/g, '-')}.cpuprofile`), JSON.stringify(profile));
    }
  }
  for (const [job, samples] of samplesByJob) {
    const total = [...samples.values()].reduce((sum, count) => sum + count);
    printRow(job.name, ...owners.map(owner => `${Math.round((100 * (samples.get(owner) ?? 0)) / total)}%`));
  }
}
