import type { Node, Program } from '@babel/types';
import { declaredBy } from '../analysis/scopes';
import { rangeOf } from '../analysis/syntax';
import type { Edits } from './edits';

export interface DefaultExport {
    readonly binding: string;
    /** The binding would give its own name to a function that was called `default`. */
    readonly needsName: boolean;
    /** The name in `export default name`. */
    readonly alias?: string | undefined;
}

const GAP = String.raw`(?:\s|//.*(?!.)|/\*[^]*?\*/)*`;
const KEYWORDS = new RegExp(`export${GAP}default`, 'y');
const FUNCTION_HEAD = new RegExp(`(?:async${GAP})?function${GAP}\\*?`, 'y');

function endOf(pattern: RegExp, source: string, start: number): number | undefined {
    pattern.lastIndex = start;
    return pattern.test(source) ? pattern.lastIndex : undefined;
}

function isAnonymous(node: Node): boolean {
    return /^(Arrow)?Function|^Class/.test(node.type) && !('id' in node && node.id);
}

/** Gives a default export that has no variable one, so that it can be assigned. */
export function bindDefaultExport(program: Program, edits: Edits, hostsName?: string): DefaultExport | undefined {
    const statement = program.body.find(node => node.type === 'ExportDefaultDeclaration');
    if (statement === undefined || declaredBy(statement.declaration).length > 0) return undefined;
    const value: Node = statement.declaration;
    const [start, end] = rangeOf(statement);
    const binding = (value.type !== 'FunctionDeclaration' && hostsName) || edits.name('d');
    const keywordsEnd = endOf(KEYWORDS, edits.source, start);
    // A decorator before `export`.
    if (keywordsEnd === undefined) return undefined;
    edits.append(`export { ${binding} as default };`);
    if (value.type === 'FunctionDeclaration') {
        // It stays a declaration, since an import cycle may call it before this line has run.
        const head = `${value.async ? 'async ' : ''}function${value.generator ? '*' : ''} ${binding}`;
        edits.replace(start, endOf(FUNCTION_HEAD, edits.source, rangeOf(value)[0]) as number, head);
        return { binding, needsName: true };
    }
    edits.replace(start, keywordsEnd, `let ${binding} =`);
    const isClass = value.type === 'ClassDeclaration' || value.type === 'ClassExpression';
    // Its static code may read its name, or set it.
    const runsCode =
        isClass && isAnonymous(value) && (Boolean(value.decorators?.length) || value.body.body.some(isStatic));
    const next = program.body[program.body.indexOf(statement) + 1];
    const needsSemicolon =
        value.type === 'ClassDeclaration' && next !== undefined && wouldRunOn(edits.source, end, next);
    if (runsCode)
        edits.wrap(...rangeOf(value), '{ default: ', ` }.default${value.type === 'ClassDeclaration' ? ';' : ''}`);
    else if (needsSemicolon) edits.wrap(...rangeOf(value), '', ';');
    return {
        binding,
        needsName: isAnonymous(value) && !runsCode,
        alias: value.type === 'Identifier' ? value.name : undefined,
    };
}

function isStatic(member: Node): boolean {
    return member.type === 'StaticBlock' || ('static' in member && member.static === true);
}

/** Whether the next statement would be read as more of the class, now that the class is an expression. */
function wouldRunOn(source: string, end: number, next: Node): boolean {
    const [start] = rangeOf(next);
    return source[start] !== ';' && !(/[\r\n]/.test(source.slice(end, start)) && /[\w$]/.test(source[start] as string));
}
