import { m, MisuseError, Mock, verifyThat, when } from 'mockswap';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

describe.each([
    {
        vendor: 'zod',
        adult: z.object({ age: z.number().min(18, 'Too young') }),
        async: z.object({}).refine(async () => true),
    },
    {
        vendor: 'valibot',
        adult: v.object({ age: v.pipe(v.number(), v.minValue(18, 'Too young')) }),
        async: v.pipeAsync(
            v.object({}),
            v.checkAsync(async () => true),
        ),
    },
])('m.validates with $vendor', ({ vendor, adult, async }) => {
    const makeAdmit = () => Mock.fn((_user: { age: number }) => false);

    it('chooses a stub', () => {
        const admit = makeAdmit();
        when(admit).isCalledWith(m.validates(adult)).thenReturn(true);
        expect([admit({ age: 36 }), admit({ age: 7 })]).toEqual([true, false]);
    });

    it("shows the schema's own complaint", () => {
        const admit = makeAdmit();
        admit({ age: 7 });
        expect(() => verifyThat(admit).wasCalledWith(m.validates(adult))).toThrow(
            `argument 1 is { age: 7 }, wanted m.validates(<${vendor} schema>) (.age: Too young)`,
        );
    });

    it('refuses an async schema', () => {
        const admit = makeAdmit();
        admit({ age: 36 });
        expect(() => verifyThat(admit).wasNotCalledWith(m.validates(async))).toThrow(MisuseError);
    });
});
