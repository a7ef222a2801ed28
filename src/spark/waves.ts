/** How many rounds it takes so many cores to run so many tasks: at least one. */
export const wavesOf = (tasks: number, cores: number): number => Math.max(1, Math.ceil(tasks / cores));

/** Rounds a task or partition count up, so that no core idles through the last wave. */
export const inWholeWaves = (tasks: number, cores: number): number => wavesOf(tasks, cores) * cores;

/** Fewer waves, of larger tasks, where so many would pass the most tasks that a driver can track. */
export function wavesWithin(waves: number, cores: number, mostTasks: number): number {
  return Math.max(1, Math.min(waves, Math.floor(mostTasks / cores)));
}
