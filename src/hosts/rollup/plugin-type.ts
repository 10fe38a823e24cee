// Apart from rollup.ts, whose declarations need types that a user may not have.

/** A plugin for Rollup or Vite. It is typed by its name alone, so that it fits every version of their own types. */
export interface RollupPlugin {
    name: string;
}
