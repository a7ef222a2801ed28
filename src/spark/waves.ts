/** How many rounds it takes so many cores to run so many tasks: at least one. */
export const wavesOf = (tasks: number, cores: number): number => Math.max(1, Math.ceil(tasks / cores));

/** Rounds a task or partition count up, so that no core idles through the last wave. */
export const inWholeWaves = (tasks: number, cores: number): number => wavesOf(tasks, cores) * cores;
