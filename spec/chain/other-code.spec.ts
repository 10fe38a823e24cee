import { explain, Mock, onCall, verifyThat } from 'mockswap';

describe('a link that meets other code', () => {
    const uses: Record<string, [use: (link: any) => unknown, result: (label: string) => unknown]> = {
        'String()': [link => String(link), label => label],
        'a template literal': [link => `${link}`, label => label],
        'a +': [link => link + '', label => label],
        'JSON.stringify': [link => JSON.stringify({ link }), label => `{"link":"${label}"}`],
        'spreading into an object': [link => ({ ...link }), () => ({})],
        'Object.entries': [link => Object.entries(link), () => []],
        'Array.from': [link => Array.from(link), () => []],
        'a container': [
            link => [link.onModuleInit, link.ngOnDestroy, typeof link.constructor.name],
            () => [undefined, undefined, 'string'],
        ],
    };
    const links: Record<string, (db: any) => unknown> = {
        '[Chain db]': db => db,
        '[Chain db.query.users]': db => db.query.users,
        "[Chain db.select('id')]": db => db.select('id'),
    };

    /** Runs `use` on the root, a property and a result. */
    function recordsNothing(use: (link: any, label: string) => unknown) {
        return async () => {
            for (const [label, reach] of Object.entries(links)) {
                const db = Mock.chain({ name: 'db' });
                const link = reach(db.mock);
                const before = [db.chains, explain(db)];
                await use(link, label);
                expect([db.chains, explain(db)]).toEqual(before);
            }
        };
    }

    for (const [name, [use, result]] of Object.entries(uses)) {
        it(
            `answers ${name} and records nothing`,
            recordsNothing((link, label) => expect(use(link)).toEqual(result(label))),
        );
    }

    it(
        'records no await',
        recordsNothing(link => Promise.resolve(link)),
    );

    it(
        'is not iterable, and records no attempt',
        recordsNothing(async link => {
            expect(() => [...link]).toThrow();
            let error: unknown;
            try {
                for await (const row of link) throw row;
            } catch (thrown) {
                error = thrown;
            }
            expect(String(error)).toMatch(/^TypeError/);
        }),
    );

    it(
        "equals only itself in the runner's eyes, and records no comparison",
        recordsNothing(link => {
            const other = Mock.chain().mock;
            expect({ link }).toEqual({ link });
            expect({ link }).not.toEqual({ link: other });
            expect([link]).not.toEqual([{}]);
            expect([1]).not.toEqual([link]);
        }),
    );

    it(
        'equals only itself as an argument, and records no comparison',
        recordsNothing(link => {
            const save = Mock.fn(undefined, { snapshotArgs: true });
            save({ link });
            verifyThat(save).wasCalledWith({ link });
            verifyThat(save).wasNotCalledWith({ link: Mock.chain().mock });
        }),
    );

    it('prints short, however long or circular its chain is', () => {
        const holder: any = { text: 'x'.repeat(10_000) };
        let link = (holder.link = Mock.chain().mock.where(holder));
        for (let steps = 0; steps < 50; steps++) link = link.or(link, link, holder);
        expect(String(link).length).toBeLessThan(140);
    });

    it('reports its calls to onCall by their chain', () => {
        const { mock } = Mock.chain({ name: 'db' });
        const { from } = mock.select('id');
        const names: string[] = [];
        const stop = onCall(({ name }) => void names.push(name));
        from('users');
        stop();
        expect(names).toEqual(["db.select('id').from"]);
    });
});
