import { MisuseError } from '../errors/errors';
import { checkInput } from '../input/input-checks';
import { isFunction } from '../reflection/functions';
import { isObject } from '../reflection/properties';
import type { Matcher } from '../values/matcher';
import { printStep } from '../values/print';
import { createMatcher } from './create-matcher';
import { describePredicate, runCheck, runPredicate } from './predicate';

/** A schema of Zod, Valibot, ArkType or any other library that follows Standard Schema. */
export interface StandardSchema {
    readonly '~standard': { readonly vendor: string; readonly validate: (value: unknown) => unknown };
}

interface Result {
    issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
    then?: PromiseLike<unknown>['then'];
}

function isSchema(value: unknown): value is StandardSchema {
    return isObject(value) && isFunction((value as Partial<StandardSchema>)['~standard']?.validate);
}

function asyncSchema(): MisuseError {
    return new MisuseError(
        'm.validates got an async schema, but arguments are matched at once.\n' +
            'Use a schema without async checks, or await it yourself: await schema.parseAsync(getCalls(fn)[0].args[0])',
    );
}

function schemaMatcher(schema: StandardSchema): Matcher {
    // Valibot says so beforehand. With the others it shows when they run.
    if ((schema as { async?: unknown }).async === true) throw asyncSchema();
    const standard = schema['~standard'];
    const matcher: Matcher = {
        describe: () => `m.validates(<${standard.vendor} schema>)`,
        test(actual) {
            const validate = (value: unknown): Result => standard.validate(value) as Result;
            const result = runCheck(validate, actual, () => 'The schema', 'It must report an issue instead.');
            if (result.then !== undefined) {
                result.then(undefined, () => undefined);
                throw asyncSchema();
            }
            if (!result.issues) return true;
            const { message = 'invalid', path = [] } = result.issues[0] ?? {};
            const place = path.map(step => printStep(typeof step === 'object' ? step.key : step)).join('');
            return { actual, wanted: createMatcher(matcher), note: place === '' ? message : `${place}: ${message}` };
        },
    };
    return matcher;
}

export function validating(check: unknown): Matcher {
    if (isSchema(check)) return schemaMatcher(check);
    checkInput(check, ['a predicate or a Standard Schema', isFunction], 'm.validates', 'm.validates(n => n > 0)');
    const predicate = check as (value: unknown) => boolean;
    return {
        describe: () => `m.validates(${describePredicate(predicate)})`,
        test: actual => runPredicate(predicate, actual, 'It must say true or false for every value that it may meet.'),
    };
}
