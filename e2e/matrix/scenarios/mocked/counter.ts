const counts = globalThis as { runsOfCounter?: number };

/** How often this module, which leads to no mock, has run. */
export const runs = (): number => counts.runsOfCounter as number;

counts.runsOfCounter = (counts.runsOfCounter ?? 0) + 1;
