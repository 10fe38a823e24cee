import type { Class, Function as FunctionNode, Node, ObjectExpression, Program, TSEnumDeclaration } from '@babel/types';
import type { Aliases, Members, Shape } from '../../contract/mocked-file';
import { bare, spell } from './callees';
import { unexported } from './scopes';
import { isFunctionNode, isNamed, namesIn, staticName } from './syntax';

// Each value has a shape object of its own, so two names with the very same one stand for one value.
const other = (): Shape => ({ kind: 'other' });
const noClass = (): Shape => ({ kind: 'other', isNoClass: true });

type Primitive = Extract<Shape, { kind: 'primitive' }>['value'];

const OPERATORS: Record<string, (a: number, b: number) => number> = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '**': (a, b) => a ** b,
    '<<': (a, b) => a << b,
    '>>': (a, b) => a >> b,
    '|': (a, b) => a | b,
    '&': (a, b) => a & b,
    '^': (a, b) => a ^ b,
};

function primitive(value: Primitive): Shape {
    // JSON has no other numbers.
    if (Object.is(value, -0)) return { kind: 'number', text: '-0' };
    return typeof value === 'number' && !Number.isFinite(value)
        ? { kind: 'number', text: String(value) }
        : { kind: 'primitive', value };
}

function isAsync({ async, generator }: FunctionNode): boolean {
    return async === true && !generator;
}

function isConstant(shape: Shape): boolean {
    return shape.kind !== 'other' && shape.kind !== 'async';
}

/** For each name whose value an earlier name has too: that earlier name. */
export function aliasesAmong(members: Members): Aliases {
    const firstNames = new Map([...members].reverse().map(([name, shape]) => [shape, name]));
    return members.flatMap(([name, shape]): Aliases => {
        const first = firstNames.get(shape) as string;
        return first === name ? [] : [[name, first]];
    });
}

/** What the source of a file, in TypeScript or JavaScript, says of its top-level values. */
export class Shapes {
    /** The names that are values. Types are not among them. */
    readonly byName = new Map<string, Shape>();

    constructor(program: Program) {
        for (const statement of program.body.map(unexported)) this.declare(statement);
    }

    /** `local` holds the earlier members of an enum. */
    of(given: Node | null | undefined, local?: ReadonlyMap<string, Shape>): Shape {
        const node = given && bare(given);
        if (!node) return other();
        if (isFunctionNode(node)) return isAsync(node as FunctionNode) ? { kind: 'async' } : noClass();
        switch (node.type) {
            case 'StringLiteral':
            case 'NumericLiteral':
            case 'BooleanLiteral':
                return primitive(node.value);
            case 'NullLiteral':
                return primitive(null);
            case 'BigIntLiteral':
                return { kind: 'bigint', digits: String(node.value) };
            case 'RegExpLiteral':
                return { kind: 'regexp', pattern: node.pattern, flags: node.flags };
            case 'Identifier':
                return local?.get(node.name) ?? this.byName.get(node.name) ?? this.ofGlobal(node.name);
            case 'ArrayExpression':
                return this.ofArray(node.elements.map(item => this.of(item)));
            case 'ObjectExpression':
                return this.ofObject(node);
            case 'ClassExpression':
            case 'ClassDeclaration':
                return this.ofClass(node);
            case 'MemberExpression': {
                const [object, name] = [this.of(node.object), staticName(node.property, node.computed)];
                return ('members' in object && object.members?.find(([key]) => key === name)?.[1]) || other();
            }
            case 'CallExpression': {
                const first = this.of(node.arguments[0]);
                if (spell(node.callee) === 'Object.freeze') return first;
                // What wraps a function, as `memo(Price)` does, is no class either.
                return 'isNoClass' in first ? noClass() : other();
            }
            case 'NewExpression': {
                const type = this.of(node.callee);
                return { kind: 'other', members: type.kind === 'other' ? type.prototype : undefined };
            }
            default:
                return this.ofOperation(node, local);
        }
    }

    private ofGlobal(name: string): Shape {
        if (name === 'undefined') return primitive(undefined);
        return name === 'Infinity' || name === 'NaN' ? primitive(Number(name)) : other();
    }

    /** Such as `60 * 1000`, `-1` or a template. */
    private ofOperation(node: Node, local: ReadonlyMap<string, Shape> | undefined): Shape {
        const operands =
            node.type === 'BinaryExpression'
                ? [node.left, node.right]
                : node.type === 'UnaryExpression'
                  ? [node.argument]
                  : node.type === 'TemplateLiteral'
                    ? node.expressions
                    : undefined;
        const shapes = operands?.map(operand => this.of(operand, local));
        if (!shapes?.every(shape => shape.kind === 'primitive' || shape.kind === 'number')) return other();
        const values = shapes.map(shape => (shape.kind === 'number' ? Number(shape.text) : shape.value));
        const [a, b] = values as [number, number];
        if (node.type === 'TemplateLiteral')
            return primitive(
                node.quasis.map(({ value }, at) => (at > 0 ? String(values[at - 1]) : '') + value.cooked).join(''),
            );
        const { operator } = node as { operator: string };
        const unary: Record<string, Primitive> = { '-': -a, '+': +a, '~': ~a, '!': !a };
        const value = node.type === 'UnaryExpression' ? unary[operator] : OPERATORS[operator]?.(a, b);
        return value === undefined && operator !== 'void' ? other() : primitive(value);
    }

    private ofArray(items: Shape[]): Shape {
        return items.every(isConstant) ? { kind: 'array', items } : other();
    }

    private ofObject({ properties }: ObjectExpression): Shape {
        const members = properties.flatMap((part): Members => {
            if (part.type === 'SpreadElement') {
                const spread = this.of(part.argument);
                return spread.kind === 'object' ? spread.members : [['', other()]];
            }
            const key =
                part.computed || part.key.type === 'NumericLiteral'
                    ? this.of(part.key)
                    : primitive(staticName(part.key));
            if (key.kind !== 'primitive') return [['', other()]];
            return [[String(key.value), this.of(part.type === 'ObjectProperty' ? part.value : part)]];
        });
        if (members.every(([, shape]) => isConstant(shape))) return { kind: 'object', members };
        return { kind: 'other', members: members.filter(([key]) => key !== '') };
    }

    /** Only what a made-up member would get wrong: async methods, and static constants. */
    private ofClass({ body, superClass }: Class): Shape {
        const parent = this.of(superClass);
        const ofSide = (isStatic: boolean): Members =>
            body.body.flatMap((member): Members => {
                if ((member.type !== 'ClassMethod' && member.type !== 'ClassProperty') || member.static !== isStatic)
                    return [];
                const name = staticName(member.key, member.computed);
                const shape = this.of(member.type === 'ClassMethod' ? member : member.value);
                return name !== undefined && (shape.kind === 'async' || (isStatic && isConstant(shape)))
                    ? [[name, shape]]
                    : [];
            });
        const inherited = parent.kind === 'other' ? parent : {};
        const { members = [], prototype = [] } = inherited as Extract<Shape, { kind: 'other' }>;
        return { kind: 'other', members: [...members, ...ofSide(true)], prototype: [...prototype, ...ofSide(false)] };
    }

    private declare(statement: Node): void {
        const { byName } = this;
        if ((statement as { declare?: boolean }).declare) return;
        if (statement.type === 'VariableDeclaration') {
            for (const { id, init } of statement.declarations) {
                if (id.type === 'Identifier') byName.set(id.name, this.of(init));
                else for (const name of namesIn(id)) byName.set(name, other());
                const call = init && bare(init);
                if (id.type === 'Identifier' && call) this.declareCompiledEnum(call, id.name);
            }
        } else if (statement.type === 'TSEnumDeclaration') {
            this.declareEnum(statement);
        } else if (statement.type === 'ExpressionStatement') {
            this.declareCompiledEnum(statement.expression, undefined);
        } else if (/^(Function|Class|TSModule)Declaration$/.test(statement.type)) {
            const { id } = statement as { id?: Node | null };
            if (id?.type === 'Identifier' && (statement.type !== 'TSModuleDeclaration' || !byName.has(id.name)))
                byName.set(id.name, this.of(statement));
        }
    }

    private declareEnum({ id, members }: TSEnumDeclaration): void {
        const values = new Map<string, Shape>();
        let next = 0;
        for (const { id: key, initializer } of members) {
            const shape = initializer ? this.of(initializer, values) : primitive(next);
            if (shape.kind === 'primitive' && typeof shape.value === 'number') next = shape.value + 1;
            values.set(staticName(key) as string, shape);
        }
        this.addToEnum(id.name, [...values]);
    }

    /** `(function (E) { E[E['A'] = 0] = 'A'; E['B'] = 'b'; })(E || (E = {}))`, or its result given to `variable`. */
    private declareCompiledEnum(call: Node, variable: string | undefined): void {
        const fn = call.type === 'CallExpression' ? bare(call.callee) : undefined;
        if (fn?.type !== 'FunctionExpression' && fn?.type !== 'ArrowFunctionExpression') return;
        const [parameter] = fn.params;
        if (parameter?.type !== 'Identifier' || fn.body.type !== 'BlockStatement') return;
        const statements = fn.body.body.filter(({ type }) => type !== 'ReturnStatement');
        const values = statements.flatMap((statement): Members => {
            let part = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
            if (
                part?.type === 'AssignmentExpression' &&
                part.left.type === 'MemberExpression' &&
                part.left.property.type === 'AssignmentExpression'
            )
                part = part.left.property;
            if (part?.type !== 'AssignmentExpression' || part.left.type !== 'MemberExpression') return [];
            const key = staticName(part.left.property, part.left.computed);
            return key !== undefined && isNamed(part.left.object, parameter.name) ? [[key, this.of(part.right)]] : [];
        });
        const isEnum =
            values.length > 0 && values.length === statements.length && values.every(([, shape]) => isConstant(shape));
        const name = variable ?? parameter.name;
        if (isEnum && this.byName.has(name)) this.addToEnum(name, values);
    }

    private addToEnum(name: string, values: Members): void {
        const earlier = this.byName.get(name);
        const reverse = values.flatMap(([key, shape]): Members =>
            shape.kind === 'primitive' && typeof shape.value === 'number'
                ? [[String(shape.value), primitive(key)]]
                : [],
        );
        this.byName.set(name, {
            kind: 'object',
            members: [...(earlier?.kind === 'object' ? earlier.members : []), ...values, ...reverse],
        });
    }
}
