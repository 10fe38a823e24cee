import { Mock, swap, verifyThat, when } from 'mockswap';

describe('a swap with a mock that makes up its members', () => {
    class Base {
        drop() {
            return 'real';
        }
    }
    class Repo extends Base {
        static open() {
            return 'real';
        }
        get size(): number {
            throw new Error('no getter is run');
        }
        find() {
            return 'real';
        }
        onModuleInit() {
            return 'real';
        }
        [Symbol.dispose]() {
            return 'real';
        }
    }

    it('replaces every method of an instance, touched or not', () => {
        const [repo, auto] = [new Repo(), Mock.auto<Repo>()];
        when(auto.mock.find).isCalled.thenReturn('fake');
        const swapped = swap(repo, auto.mock);
        const results: unknown[] = [repo.find(), repo.drop(), repo.onModuleInit(), repo[Symbol.dispose]()];
        expect(results).toEqual(['fake', undefined, undefined, undefined]);
        verifyThat(auto.mock.drop).wasCalledOnce();
        swapped.restore();
        expect([repo.drop(), Reflect.ownKeys(repo)]).toEqual(['real', []]);
    });

    it("replaces a prototype's methods and a class's statics", () => {
        swap(Repo.prototype, Mock.auto().mock);
        swap(Repo, Mock.auto().mock);
        expect([new Repo().drop(), Repo.open(), new Repo().constructor] as unknown[]).toEqual([
            undefined,
            undefined,
            Repo,
        ]);
    });

    it('replaces them with the steps of a chain', () => {
        const [repo, chain] = [new Repo(), Mock.chain<Repo>()];
        swap(repo, chain.mock);
        repo.drop();
        verifyThat(chain.mock.drop).wasCalledOnce();
    });

    it("takes an instance's methods that a symbol names", () => {
        class Fake extends Repo {
            override [Symbol.dispose]() {
                return 'fake';
            }
        }
        const repo = new Repo();
        swap(repo, new Fake());
        expect(repo[Symbol.dispose]()).toBe('fake');
    });
});

describe('a spy over a swapped accessor', () => {
    it('goes to the original once the swap is off', () => {
        const written: string[] = [];
        const accessors = (name: string) => ({
            get level() {
                return name;
            },
            set level(_) {
                written.push(name);
            },
        });
        for (const gauge of [accessors('real'), Object.create(accessors('real'))]) {
            const swapped = swap(gauge, accessors('fake'));
            const spy = Mock.spy(gauge);
            expect((gauge.level = gauge.level + '')).toBe('fake');
            swapped.restore();
            expect((gauge.level = gauge.level + '')).toBe('real');
            verifyThat(spy.withGetter('level')).wasCalled(2);
        }
        expect(written).toEqual(['fake', 'real', 'fake', 'real']);
    });
});

describe('a swap that other code has overwritten', () => {
    for (const name of ['calls', 'clock', 'mock']) {
        it(`gives back an original that has a property named ${name}`, () => {
            const real = Object.assign(() => 'real', { [name]: [] });
            const holder = { run: real as () => string };
            const swapped = swap(holder, { run: () => 'fake' });
            holder.run = () => 'stray';
            swapped.restore();
            expect(holder.run).toBe(real);
        });
    }
});
