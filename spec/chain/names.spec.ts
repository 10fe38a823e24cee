import { Mock, swap, verifyThat } from 'mockswap';

const chain = (): any => Mock.chain({ name: 'db' });

describe("a chain's handle", () => {
    it('has the first steps as its members', () => {
        const db = chain();
        db.mock.select(1).from(2);
        db.mock(3)(4);
        expect([db.members, { ...db.functionCallLookup }]).toEqual([['select'], { select: [[1]] }]);
    });

    it('sets a property up with a setter too', () => {
        const db = chain();
        const set = Mock.fn();
        db.defineProperty('size', () => 1, set);
        db.mock.size = 2;
        verifyThat(set).wasCalledOnceWith(2);
    });

    it('records an assigned function itself', () => {
        const db = chain();
        db.mock.send = () => 1;
        verifyThat(db.withFunction('send')).wasNotCalled();
    });
});

describe('the name of a step', () => {
    it('has brackets for a call of a result, and the name that a swap gave the root', () => {
        const { mock } = Mock.chain<any>();
        swap({}, { client: mock });
        expect(mock.prefix('a')('b').suffix.getMockName()).toBe('client.prefix().suffix');
    });

    it('is cut at its start where the chain is long, and the label at its end', () => {
        let link = chain().mock;
        for (let step = 0; step < 30; step++) link = link.following;
        expect(link.getMockName()).toBe(`db...${'.following'.repeat(21)}`);
        expect(String(link)).toMatch(/^\[Chain db(\.following){8} \(14 more steps\) \.following.*\.\.\.\]$/);
    });

    it('is printed whole up to sixteen steps', () => {
        let link = chain().mock;
        for (let step = 0; step < 16; step++) link = link.a;
        expect([String(link), String(link.a)]).toEqual([
            `[Chain db${'.a'.repeat(16)}]`,
            `[Chain db${'.a'.repeat(8)} (1 more steps) ${'.a'.repeat(8)}]`,
        ]);
    });

    it('has brackets around a constructor only where that holds a call, and stops at itself', () => {
        const { mock } = chain();
        const holder: any = {};
        holder.link = mock.wrap(holder);
        expect([String(new mock.Query()), String(holder.link)]).toEqual([
            '[Chain new db.Query()]',
            '[Chain db.wrap({ link: [Chain db...] })]',
        ]);
    });
});
