import { Mock, proxyModule, withSwap } from 'mockswap';
import 'mockswap/fake';
import { shared } from '../../src/state/shared-state';

// Two releases may be loaded in one realm, as where a test helper depends on its own. They meet under these names.

describe('the state that loaded copies share', () => {
    const state: Map<string, unknown> = (globalThis as any)[Symbol.for('mockswap.state')];

    it('is made once, and is not listed among the globals', () => {
        expect([shared('of this spec', () => 1), shared('of this spec', () => 2), state.get('of this spec')]).toEqual([
            1, 1, 1,
        ]);
        expect(Object.getOwnPropertyDescriptor(globalThis, Symbol.for('mockswap.state'))).toEqual({
            value: state,
            writable: false,
            enumerable: false,
            configurable: true,
        });
    });

    it('keeps its names', () => {
        const names = `after define, arrow fields, calls, current test, export getter slots, export patch, fake dispatchers,
            faked instances, faked members, forwarder homes, half set-up, jest proxies, layers, listeners, live modules,
            looking, mocked namespaces, module runs, originals, overrides, partials, process, property slots, proxied names,
            registrations, reload runs, reloads, runner resets, scoped forwarders, scopes, seeds, settlements, spied functions,
            spies, tests, unmarked mocks, variable slots, awaited write-backs`;
        withSwap({ run() {} }, { run() {} }, () => {});
        expect(names.split(/,\s+/).filter(name => !state.has(name))).toEqual([]);
    });
});

describe('the marks that loaded copies read', () => {
    it('keep their names', () => {
        const auto = Mock.auto();
        const marked: [string, object][] = [
            ['opaque', auto.mock],
            ['watch', auto.mock],
            ['standsFor', auto],
            ['question', auto.withFunction('send')],
            ['proxied', proxyModule({})],
        ];
        expect(
            marked.filter(([name, value]) => !(Symbol.for(`mockswap.${name}`) in value)).map(([name]) => name),
        ).toEqual([]);
    });
});
