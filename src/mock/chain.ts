import type { Use } from '../calls/group';
import type { MockOptions, Recorder } from '../calls/recorder';
import type { Answers, Sequence } from '../calls/when';
import { type ChainVerifier, verifyChain } from '../chain/chain-verifier';
import { stubChain } from '../chain/chain-when';
import { type ChainStep, farEnds, toChainSteps } from '../chain/far-ends';
import { type Link, linkOf } from '../chain/link';
import { createRoot } from '../chain/link-proxy';
import { Path, Tree } from '../chain/path';
import { patternOf } from '../chain/pattern';
import type { IMocked } from '../compat/handle-types';
import { userFacingMethods } from '../errors/errors';
import type { Anything } from '../reflection/functions';
import type { Key } from '../reflection/properties';
import { type Kind, MemberTable } from './handle/member-table';
import { MockState } from './handle/mock-state';

/** `Then`, unless the chain has ended in a primitive, which is no promise and has no link below it. */
type IfAwaitable<R, Then> = unknown extends R ? Then : [Extract<R, object>] extends [never] ? never : Then;

/** An `await` may come on a later link, whose type a pattern that stops short of it doesn't tell. */
type Awaits<R> = 0 extends 1 & R ? Anything : [R] extends [PromiseLike<infer Value>] ? Value : IfAwaitable<R, unknown>;

export interface ChainAnswers<R> extends Omit<Answers<[Anything[], R]>, 'thenResolve' | 'thenReject'> {
    /** Answers an `await` here or on any link below, with each value in turn. The last one repeats. */
    thenResolve(...values: Sequence<Awaits<R>>): void;
    /** Rejects an `await` here or on any link below. */
    thenReject(error: IfAwaitable<R, unknown>): void;
}

/**
 * The handle of `Mock.chain`.
 *
 * @example
 * const db: ChainHandle<Database> = Mock.chain<Database>();
 */
export interface ChainHandle<T> extends IMocked<T> {
    /**
     * Stubs the last step of the chains that match the pattern.
     *
     * @example
     * db.when(d => d.select().from(users)).thenResolve([ada]);
     */
    when<R>(pattern: (chain: T) => R): ChainAnswers<R> & { readonly once: ChainAnswers<R> };
    /**
     * A verifier that counts how often the pattern's last step happened after matching steps.
     *
     * @example
     * verifyThat(db.withChain(d => d.select().from(users))).wasCalledOnce();
     */
    withChain(pattern: (chain: T) => unknown): ChainVerifier;
    /** Plain data, one entry for each chain's far end, in the order of their last steps. */
    readonly chains: ChainStep[][];
}

export interface ChainFactory {
    /**
     * A mock of a fluent or curried API. Any property, call or `new` gives the next link.
     *
     * @example
     * const res = Mock.chain<Response>();
     * res.mock.status(404).json({ error: 'Not found' });
     */
    chain<T = Anything>(options?: MockOptions): ChainHandle<T>;
}

const USES = { function: 'calls', getter: 'reads', setter: 'writes' } as const;

/** Gives `setup*`, `with*` and the lookups the first steps of a chain. */
class ChainMembers extends MemberTable {
    constructor(private readonly root: Link) {
        const { tree } = root.path;
        super(root.proxy, tree.options.name, tree.options);
        tree.onMember = (key, path): void => {
            for (const kind of Object.keys(USES) as Kind[]) this.recorders[kind].set(key, path.recorder(USES[kind]));
        };
    }

    override find(kind: Kind, key: Key): Recorder {
        return this.root.path.child(key).recorder(USES[kind]);
    }

    override method(key: Key): Recorder {
        this.root.path.child(key).setUp();
        return this.find('function', key);
    }

    /** A chain records an assigned function itself. */
    override assigned(): undefined {
        return undefined;
    }

    override property(key: Key): Partial<Record<Kind, Recorder>> {
        this.root.path.child(key).setUp();
        return { getter: this.find('getter', key), setter: this.find('setter', key) };
    }
}

class ChainState extends MockState {
    constructor(private readonly root: Link) {
        const table = new ChainMembers(root);
        const { name } = root.path.tree.options;
        super({
            name,
            mock: root.proxy,
            instanceMembers: table,
            staticMembers: table,
            construction: root.path.recorder('calls'),
        });
    }

    /** A call's result is a step only in a curried API. Elsewhere it has no calls, so "not called" would always pass. */
    override objection(use: Use, recorder: Recorder, given: unknown): string | undefined {
        const link = linkOf(given);
        if (link?.call === undefined || link.path.key === undefined || recorder.history.list().length > 0)
            return undefined;
        const steps = link.print().replace(link.path.rootName, 'd');
        const spelling = use === 'stub' ? `handle.when(d => ${steps})` : `handle.withChain(d => ${steps})`;
        return `${link.print()} is the result of a call, and not the step that was called.\nName the call in a pattern: ${spelling}`;
    }

    override recorders(): Recorder[] {
        return this.root.path.tree.recorders('calls', 'writes');
    }

    override silentRecorders(): Recorder[] {
        return this.root.path.tree.recorders('reads', 'awaits');
    }
}

export function createChain(options: MockOptions): MockState {
    const tree = new Tree(options);
    const root = createRoot(new Path(tree), false);
    const state = (tree.group = new ChainState(root));
    const methods = userFacingMethods({
        when: (pattern: unknown) => stubChain(patternOf(pattern, root.path, 'when')),
        withChain: (pattern: unknown) => verifyChain(patternOf(pattern, root.path, 'withChain')),
    });
    Object.defineProperty(Object.assign(state.handle, methods), 'chains', {
        get: () => farEnds(tree).map(toChainSteps),
    });
    return state;
}
