export const english = {
  workPending: 'Loading' as string,
  workDone: 'Loaded' as string,
  workFailed: 'The request failed' as string,
  workTimedOut: 'The request timed out' as string,
  progressPercent: ({ percent }: { percent: number }): string => `${percent}%`,
  progressMilestone: ({ label, percent }: { label: string; percent: number }): string => `${label}: ${percent}%`,
  progressComplete: ({ label }: { label: string }): string => `${label}: complete`,
};
