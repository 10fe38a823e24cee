import { MisuseError, Mock, VerificationError, verifyThat } from 'mockswap';

/** What `body` throws. Jest and Jasmine spell this differently. */
export function thrownBy(body: () => unknown): any {
    try {
        body();
    } catch (error) {
        return error;
    }
    throw new Error('Nothing was thrown.');
}

function messageOf(type: typeof MisuseError, body: () => unknown): string {
    const error = thrownBy(body);
    if (!(error instanceof type)) throw error;
    return error.message;
}

export const failureOf = (body: () => unknown): string => messageOf(VerificationError, body);
export const misuseOf = (body: () => unknown): string => messageOf(MisuseError, body);

export const lines = (...text: string[]): string => text.join('\n');

/** A recorded function named `send` that has had these calls. */
export function calledWith(...calls: unknown[][]) {
    const send = Mock.fn(undefined, { name: 'send' });
    for (const args of calls) send(...args);
    return send;
}

export function passes(check: () => unknown): boolean {
    try {
        check();
        return true;
    } catch (error) {
        if (error instanceof VerificationError) return false;
        throw error;
    }
}

export function matches(actual: unknown, wanted: unknown): boolean {
    return passes(() => verifyThat(calledWith([actual])).wasCalledWith(wanted));
}

/** What a failure says of the one argument. */
export function differenceOf(actual: unknown, wanted: unknown): string {
    return failureOf(() => verifyThat(calledWith([actual])).wasCalledWith(wanted)).split('<- closest: ')[1]!;
}

/** `file:line` of the top frame, in V8. Jest's reports leave out the frames of its own `expect`. */
export function lineOf(error: Error): string {
    const top = error.stack!.match(/^ +at .*/gm)!.find(frame => !/node_modules.expect.build/.test(frame));
    return /(?:\(|at (?!.*\())(.*:\d+):\d+\)?$/.exec(top!)![1]!;
}
