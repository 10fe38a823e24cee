import type { Node } from '@babel/types';
import { contains, isDynamicImport, isRequire, lineOf, methodOf, specifierOf, startOf } from '../source/nodes';
import { isAssigned } from '../source/references';
import type { Draft } from './draft';
import { isInert, loadsIn, readBy, waits } from './effects';
import { Obstacle } from './obstacle';
import { MOCKS, type RunnerCall } from './runner-calls';

const HOISTED = /^(mock|unmock|deepUnmock)$/;

/** A statement that must run before the file's imports load: a converted call, or what `vi.hoisted` ran. */
export interface Early {
    readonly statement: Node;
    /** The declarations that its code reads. */
    readonly needs: readonly Node[];
    readonly isMock: boolean;
}

/**
 * A runner hoists its calls above the imports, and the file's other lines run after them. With `Mock.module`, all
 * lines above the last call run before the imports. So calls move up, above the first line that could tell.
 */
export class Order {
    /** The first statement that must not run before the imports. */
    private readonly barrier: Node | undefined;

    constructor(
        private readonly draft: Draft,
        private readonly hoisted: readonly Node[],
        private readonly isLeft: (call: RunnerCall) => boolean,
    ) {
        const { file, calls, editor } = draft;
        const { body } = file.program;
        const isSettled = (statement: Node): boolean =>
            hoisted.includes(statement) ||
            editor.isRemoved(statement) ||
            file.imports.some(entry => entry.statement === statement) ||
            calls.some(
                call =>
                    (HOISTED.test(call.method) || (MOCKS.test(call.method) && !isLeft(call))) &&
                    (statement as { expression?: Node }).expression === call.node,
            );
        const overtakes = (statement: Node): boolean =>
            loadsIn(draft, statement).length > 0 ||
            file.imports.some(
                entry => waits(entry) && (!entry.isRequire || startOf(entry.statement) < startOf(statement)),
            );
        const lastOfOurs = file.calls
            .filter(
                ({ node }) =>
                    methodOf(node) === 'module' && /Mock/.test(file.textOf((node as { callee: Node }).callee)),
            )
            .at(-1);
        this.barrier = body
            .filter(statement => startOf(statement) > (lastOfOurs ? startOf(lastOfOurs.node) : -1))
            .find(statement => !isSettled(statement) && !isInert(draft, statement) && overtakes(statement));
    }

    /** The declarations that must have run before a factory does. */
    needsOf(factory: Node): Node[] {
        const { draft } = this;
        const { file } = draft;
        const needs = new Set<Node>();
        const readers = [factory];
        for (const reader of readers) {
            for (const { name } of readBy(draft, reader)) {
                const declaration = file.declarations.get(name);
                if (
                    declaration === undefined ||
                    declaration.type === 'FunctionDeclaration' ||
                    draft.editor.isRemoved(declaration)
                )
                    continue;
                if (reader === factory) this.checkIsSteady(name, factory);
                if (needs.has(declaration) || contains(declaration, factory)) continue;
                if (!this.hoisted.includes(declaration) && !isInert(draft, declaration))
                    this.checkCanRunEarly(name, declaration);
                needs.add(declaration);
                readers.push(declaration);
            }
        }
        return [...needs];
    }

    /** Moves what has to move, and returns the statement of the file that the first of them stands at or below. */
    arrange(early: readonly Early[]): Node {
        const { file, editor } = this.draft;
        const body: Node[] = file.program.body;
        const wanted = new Set(early.flatMap(({ statement, needs }) => [statement, ...needs]));
        const barrier = this.firstBarrierOutside(wanted);
        const above = barrier ? body.slice(0, body.indexOf(barrier)) : body;
        const moved = new Set(
            [...wanted].filter(statement => !above.includes(statement)).sort((a, b) => startOf(a) - startOf(b)),
        );
        const order = [...above, ...moved];
        const moveBelow = (statement: Node, others: readonly Node[]): void => {
            const last = Math.max(-1, ...others.map(other => order.indexOf(other)));
            if (last <= order.indexOf(statement)) return;
            order.splice(last, 0, ...order.splice(order.indexOf(statement), 1));
            moved.add(statement);
        };
        const mocks = early.filter(({ isMock }) => isMock);
        for (const { statement, needs } of mocks) moveBelow(statement, needs);
        const lastMock = order.filter(statement => mocks.some(mock => mock.statement === statement)).at(-1) as Node;
        moveBelow(lastMock, [...wanted]);

        let anchor: Node | undefined;
        for (const [at, statement] of order.entries()) {
            if (!moved.has(statement)) anchor = statement;
            else if (anchor) editor.addLinesAfter(anchor, editor.cut(statement));
            else editor.addLinesBefore(body[0] as Node, editor.cut(statement).replace(at === 0 ? /^[\r\n]+/ : /^/, ''));
        }
        const last = order.at(-1) as Node;
        if (anchor && barrier && moved.has(last) && !editor.isSetApart(barrier))
            editor.addLinesAfter(anchor, editor.style.eol);
        const first = order.findIndex(statement => wanted.has(statement));
        return order.slice(first).find(statement => !moved.has(statement)) ?? barrier ?? (order[first] as Node);
    }

    private firstBarrierOutside(wanted: ReadonlySet<Node>): Node | undefined {
        return this.barrier && (wanted.has(this.barrier) || this.draft.editor.isRemoved(this.barrier))
            ? new Order(this.draft, [...this.hoisted, ...wanted], this.isLeft).barrier
            : this.barrier;
    }

    /** A runner calls a factory only when its module is first needed, which a late `require` can put off. */
    private checkIsSteady(name: string, factory: Node): void {
        const { file, calls } = this.draft;
        const change = file.referencesTo(name).find(next => isAssigned(next) && !contains(factory, next.node));
        const isInMock = (node: Node): boolean =>
            calls.some(call => MOCKS.test(call.method) && contains(call.node, node));
        const loadsLate = (): boolean =>
            file.calls.some(
                ({ node }) =>
                    (isRequire(node) || isDynamicImport(node)) && !isInMock(node) && specifierOf(node) !== 'mockswap',
            );
        if (change === undefined || !loadsLate()) return;
        throw new Obstacle(
            `Its factory reads ${name}, which line ${lineOf(change.node)} may change before the module is loaded.`,
            `Read it in a getter or inside a member, or change the export in the test with swap.`,
        );
    }

    private checkCanRunEarly(name: string, declaration: Node): void {
        const { draft } = this;
        const { file, project, mocked } = draft;
        const mentioned = readBy(draft, declaration)
            .flatMap(next => file.importOf(next.name) ?? [])
            .filter(waits);
        const sideEffects =
            mentioned.length > 0 ? file.imports.filter(({ names, isTypeOnly }) => names.size === 0 && !isTypeOnly) : [];
        const specifiers = [
            ...[...mentioned, ...sideEffects].map(({ specifier }) => specifier),
            ...loadsIn(draft, declaration)
                .filter(node => methodOf(node) === undefined)
                .map(specifierOf),
        ];
        const loadsMock = specifiers.some(
            specifier => specifier === undefined || project.leadsTo(draft.resolve(specifier), mocked),
        );
        const between = this.barrier && startOf(this.barrier) < startOf(declaration) ? this.barrier : undefined;
        if (!loadsMock && (between === undefined || between.type === 'VariableDeclaration')) return;
        throw new Obstacle(
            `Its factory reads ${name}, and line ${lineOf(declaration)} can't run before the imports have loaded.`,
            `Create ${name} inside the factory, or from values that need no import.`,
        );
    }
}
