import type { Job, Scene } from './scene.ts';
import type { ContenderName } from './src/page.ts';
import type { Cost, Stage } from './stage.ts';

/** What each round of one run cost, by contender. */
export type Costs = Map<ContenderName, Cost[]>;

/** Does the scene's jobs in order. `measure` is given each job's action to run. */
export async function play<Result>(
  scene: Scene,
  stage: Stage,
  measure: (action: () => Promise<unknown>) => Promise<Result>,
): Promise<Map<Job, Result>> {
  const results = new Map<Job, Result>();
  for (const job of scene.jobs) {
    if (job.contenders && !job.contenders.includes(stage.contender)) continue;
    await job.prepare(stage);
    results.set(job, await measure(() => job.act(stage)));
    await job.verify?.(stage);
  }
  return results;
}

/** The rounds are interleaved, and each starts with another contender, so that the machine's moods fall on all alike. */
export async function contest(scene: Scene, stages: Stage[], rounds: number): Promise<Map<Job, Costs>> {
  const costsByJob = new Map(scene.jobs.map(job => [job, new Map() as Costs]));
  for (let round = 0; round <= rounds; round++) {
    const first = round % stages.length;
    for (const stage of [...stages.slice(first), ...stages.slice(0, first)]) {
      const played = await play(scene, stage, action => stage.time(action));
      const isWarmUp = round === 0;
      if (isWarmUp) continue;
      for (const [job, cost] of played) {
        const costs = costsByJob.get(job)!;
        costs.set(stage.contender, [...(costs.get(stage.contender) ?? []), cost]);
      }
    }
  }
  return costsByJob;
}
