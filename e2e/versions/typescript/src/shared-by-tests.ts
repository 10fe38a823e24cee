// What a project with `declaration: true` may export, with no annotation, from a file that its tests share.
import { getCalls, handleOf, intercept, m, matchers, Mock, mocked, onCall, proxyModule } from 'mockswap';
import { setupFunction, swap, toBe, verifyThat, when, withSwap } from 'mockswap';
import { Fake, fake } from 'mockswap/fake';
import { createTransformer } from 'mockswap/jest-transform';
import { esbuild, rollup, vite, webpack } from 'mockswap/plugin';

export class Users {
    count = 0;
    async find(id: number): Promise<string> {
        return String(id);
    }
}

export const fn = Mock.fn((id: number) => String(id));
export const untyped = Mock.fn();
export const auto = Mock.auto<Users>();
export const created = Mock.create<Users, typeof Users>();
export const standIn = Mock.of(Users);
export const spy = Mock.spy(new Users());
export const handle = handleOf(auto.mock);
export const member = mocked(auto.mock.find);
export const stubbed = Mock.fn(() => 1).mockReturnValue(2);
export const state = fn.mock;
export const results = fn.mock.results;

export const stubs = when(fn);
export const anyCall = when(fn).isCalled;
export const oneCall = when(fn).isCalledWith(7).once;

export const method = created.withFunction('find');
export const withParameters = created.withFunction('find').withParameters(7);
export const constructed = created.withConstructor();
export const property = created.setupProperty('count', 1);
export const lookup = created.functionCallLookup;
export const operator = setupFunction<Users, never, 'find'>('find');
export const checks = verifyThat(fn);
export const calls = getCalls(fn);
export const stop = onCall(() => {});
export const values = [m.anyString(), m.anyObject(), m.anyFunction(), m.anyMap(), m.anything()] as const;
export const parameter = toBe(1);
export const matcher = matchers.wasCalled();

export const chain = Mock.chain<Users>();
export const chainStubs = chain.when(users => users.find(7));
export const chainVerifier = chain.withChain(users => users.find(7));

export const swapped = swap(new Users(), { count: 1 });
export const scoped = withSwap(new Users(), { find: async () => '' }, async () => 1);
export const intercepted = intercept({}, 'publish', 'client.post');
export const proxied = proxyModule({ count: 1 });

export const generator = fake.instance(Users);
export const decorator = Fake(() => 'Ada');
export const plugins = [vite(), webpack(), esbuild(), rollup()];
export const transformer = createTransformer();

export const mockOf = <T extends object>(partial: Partial<T>) => Mock.auto<T>(partial as never);
