/** Why a call stays as it is, and what the user can do about it. */
export class Obstacle extends Error {
    constructor(
        readonly reason: string,
        readonly advice: string,
    ) {
        super(reason);
    }
}

/** One line of the list of what was left. */
export interface Leftover {
    readonly line: number;
    /** The code, in short: `jest.mock('./db')`. */
    readonly what: string;
    readonly reason: string;
    readonly advice: string;
}
