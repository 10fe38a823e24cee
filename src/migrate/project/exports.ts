import type { ClassBody, Node, Program } from '@babel/types';
import { importedName } from '../../transform/analysis/module-exports';
import { declaredBy, unexported } from '../../transform/analysis/scopes';
import { isNamed, staticName, walk } from '../../transform/analysis/syntax';
import { keyOf, returnsPromise, rootOf, stringIn, withoutCasts } from '../source/nodes';

/**
 * What the source shows of an export's value.
 *
 * - `function`, `class`, `constant` and `plain`: all that a runner's automatic mock would take from it. `constant` is a
 *   literal or an enum, and `plain` is an object of any of these four.
 * - `array`: a runner empties it.
 * - `callable`: a function or a class with fields that only running it would show.
 */
export type Kind = 'function' | 'class' | 'constant' | 'plain' | 'array' | 'callable' | 'unknown';

export interface Export {
    readonly kind: Kind;
    /** The declared result of a function, where that is `string`, `number` or `boolean`. */
    readonly returns?: string | undefined;
    /** Missing where the source doesn't show whether a function returns a promise. */
    readonly isAsync?: boolean | undefined;
}

export interface Exports {
    readonly isEsm: boolean;
    /** Whether `byName` has all of them. */
    readonly isComplete: boolean;
    readonly byName: ReadonlyMap<string, Export>;
}

export const UNREAD: Exports = { isEsm: false, isComplete: false, byName: new Map() };
const UNKNOWN: Export = { kind: 'unknown' };

function isPrimitive(node: Node): boolean {
    if (node.type === 'UnaryExpression') return node.operator === '-' && node.argument.type === 'NumericLiteral';
    return /^(Numeric|Boolean|Null|BigInt)Literal$/.test(node.type) || stringIn(node) !== undefined;
}

/** Mock.module would make up any field that is read, where the runner's mock has none. */
function hasOnlyMethods(body: ClassBody, isTypeScript: boolean): boolean {
    const isHidden = (node: Node): boolean =>
        'accessibility' in node && /^(private|protected)$/.test(`${node.accessibility}`);
    let assignsField = false;
    walk(body, ({ node }) => {
        if (node.type === 'TSParameterProperty' && !isHidden(node)) assignsField = true;
        if (node.type === 'AssignmentExpression' && rootOf(node.left).type === 'ThisExpression')
            assignsField ||= !isTypeScript;
    });
    return (
        !assignsField &&
        body.body.every(
            member =>
                isHidden(member) ||
                /^(ClassPrivate|TSDeclareMethod)/.test(member.type) ||
                (member.type === 'ClassMethod' && member.kind !== 'get' && member.kind !== 'set'),
        )
    );
}

/** Reads one file's exports. `exportsOf` gives those of a module that it imports. */
export class ExportReader {
    private readonly values = new Map<string, () => Export>();
    private readonly types = new Set<string>();
    /** Top-level names that a statement changes, as `Button.defaultProps = {}` does. */
    private readonly changed = new Set<string>();
    private readonly byName = new Map<string, Export>();
    private isComplete = true;

    constructor(
        private readonly program: Program,
        private readonly isTypeScript: boolean,
        private readonly exportsOf: (specifier: string) => Exports,
    ) {}

    read(): Exports {
        const { body } = this.program;
        for (const statement of body) this.declare(unexported(statement));
        const isEsm = body.some(({ type }) => type.startsWith('Export'));
        if (isEsm) for (const statement of body) this.readExport(statement);
        else this.readCommonJs();
        // One function under two names is one mock to a runner, which only the real module can show.
        const seen = new Set<Export>();
        for (const [name, value] of this.byName) {
            if (seen.has(value) && /^(function|class|plain)$/.test(value.kind)) this.byName.set(name, UNKNOWN);
            seen.add(value);
        }
        return { isEsm, isComplete: this.isComplete, byName: this.byName };
    }

    private declare(node: Node): void {
        if (node.type === 'ImportDeclaration') {
            for (const part of node.specifiers) {
                this.values.set(
                    part.local.name,
                    () => this.exportsOf(node.source.value).byName.get(importedName(part)) ?? UNKNOWN,
                );
            }
        } else if (node.type === 'VariableDeclaration') {
            for (const name of declaredBy(node)) this.values.set(name, () => UNKNOWN);
            for (const { id, init } of node.kind === 'const' ? node.declarations : []) {
                if (id.type !== 'Identifier' || !init) continue;
                this.values.set(id.name, () => ({
                    ...this.describe(init),
                    ...(id.typeAnnotation && { returns: undefined }),
                }));
            }
        } else if (/^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type)) {
            const name = (node as { id?: { name?: string } }).id?.name ?? '';
            if (this.values.has(name)) this.changed.add(name);
            this.values.set(name, () => this.describe(node));
        } else if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
            this.types.add(node.id.name);
        } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
            const root = rootOf(node.expression.left);
            if (root.type === 'Identifier') this.changed.add(root.name);
        }
    }

    private valueOf(name: string): Export {
        const find = this.values.get(name) ?? ((): Export => UNKNOWN);
        // A value that mentions itself must not send us round in a circle.
        this.values.set(name, () => UNKNOWN);
        const found = find();
        this.values.set(name, () => found);
        if (!this.changed.has(name)) return found;
        return /^(function|class|callable)$/.test(found.kind) ? { kind: 'callable' } : UNKNOWN;
    }

    private describe(written: Node): Export {
        const node = withoutCasts(written);
        switch (node.type) {
            case 'Identifier':
                return this.valueOf(node.name);
            case 'FunctionDeclaration':
            case 'FunctionExpression':
            case 'ArrowFunctionExpression':
            case 'ObjectMethod': {
                if (node.generator || ('kind' in node && node.kind !== 'method')) return UNKNOWN;
                const type = node.returnType?.type === 'TSTypeAnnotation' ? node.returnType.typeAnnotation.type : '';
                return {
                    kind: 'function',
                    isAsync: returnsPromise(node),
                    returns: /^TS(String|Number|Boolean)Keyword$/.exec(type)?.[1],
                };
            }
            case 'ClassDeclaration':
            case 'ClassExpression':
                return {
                    kind: !node.superClass && hasOnlyMethods(node.body, this.isTypeScript) ? 'class' : 'callable',
                };
            case 'TSEnumDeclaration':
                return node.members.every(({ initializer }) => !initializer || isPrimitive(initializer))
                    ? { kind: 'constant' }
                    : UNKNOWN;
            case 'ArrayExpression':
                return { kind: 'array' };
            case 'ObjectExpression': {
                const isPlain = node.properties.every(
                    part =>
                        keyOf(part) !== undefined &&
                        /^(function|class|constant|plain)$/.test(
                            this.describe(part.type === 'ObjectProperty' ? part.value : part).kind,
                        ),
                );
                return isPlain ? { kind: 'plain' } : UNKNOWN;
            }
            default:
                return isPrimitive(node) ? { kind: 'constant' } : UNKNOWN;
        }
    }

    private readExport(node: Node): void {
        if (node.type === 'ExportDefaultDeclaration') {
            const { declaration } = node;
            const name = 'id' in declaration ? declaration.id?.name : undefined;
            this.byName.set('default', name ? this.valueOf(name) : this.describe(declaration));
        } else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
            const { isComplete, byName } = this.exportsOf(node.source.value);
            this.isComplete &&= isComplete;
            for (const [name, value] of byName)
                if (name !== 'default' && !this.byName.has(name)) this.byName.set(name, value);
        } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
            const { declaration, source } = node;
            const id = (declaration as { id?: { name?: string } } | null)?.id?.name;
            for (const name of id ? [id] : declaredBy(declaration)) this.byName.set(name, this.valueOf(name));
            for (const part of node.specifiers) {
                const local = part.type === 'ExportSpecifier' ? (staticName(part.local) as string) : '*';
                const isType = !source && this.types.has(local) && !this.values.has(local);
                if (isType || ('exportKind' in part && part.exportKind === 'type')) continue;
                const value = source ? this.exportsOf(source.value).byName.get(local) : this.valueOf(local);
                this.byName.set(staticName(part.exported) as string, value ?? UNKNOWN);
            }
        }
    }

    /** Only `module.exports = { … }` and `exports.name = …` at the top level. Any other use hides what there is. */
    private readCommonJs(): void {
        const isWhole = (node: Node): boolean =>
            node.type === 'MemberExpression' && isNamed(node.object, 'module') && isNamed(node.property, 'exports');
        let understood = 0;
        for (const statement of this.program.body) {
            if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression')
                continue;
            const { left, right } = statement.expression;
            if (isWhole(left) && right.type === 'ObjectExpression' && right.properties.every(part => keyOf(part))) {
                for (const part of right.properties) {
                    this.byName.set(
                        keyOf(part) as string,
                        this.describe(part.type === 'ObjectProperty' ? part.value : part),
                    );
                }
                understood++;
            } else if (left.type === 'MemberExpression' && (isWhole(left.object) || isNamed(left.object, 'exports'))) {
                const name = staticName(left.property, left.computed);
                if (name === undefined) continue;
                this.byName.set(name, this.describe(right));
                understood++;
            }
        }
        let mentions = 0;
        walk(this.program, ({ node }) => void (mentions += Number(isNamed(node, 'exports'))));
        this.isComplete = understood > 0 && understood === mentions;
    }
}
