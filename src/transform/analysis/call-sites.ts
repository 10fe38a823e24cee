import type { Node, Program } from '@babel/types';
import { bare, calleeOf, isMember, spell, tipOf } from './callees';
import { CompiledCalls } from './compiled-calls';
import { importedName } from './module-exports';
import { isWrapper, ownerOf } from './owners';
import type { Requires } from './requires';
import { isFunctionNode, staticName, walk } from './syntax';

/** One call, named as its author wrote it. */
export interface CallSite {
    /** The top-level function, or `Class.method`. */
    readonly owner: string;
    readonly callee: string;
    readonly tip: Node;
    /** What a compiler may call the tip: its own name or, for an import, the export's. */
    readonly spellings: readonly string[];
}

/** Hosts find these by their spelling, so they must stay as they are. */
const UNTOUCHABLE = /^(eval|require|module|jest|vi|import\.meta)(\.|$)/;

/** Bundlers look for `new URL('./file', import.meta.url)` and `new Worker(new URL(…))`. */
function mentionsImportMeta(node: Node): boolean {
    return isMember(node)
        ? node.object.type === 'MetaProperty'
        : node.type === 'NewExpression' && node.arguments.some(mentionsImportMeta);
}

/** Every call inside a function. `requires` is given where `program` is a compiler's output and not the original. */
export function callSitesOf(program: Program, requires?: Requires): CallSite[] {
    const imports = program.body.flatMap(node => (node.type === 'ImportDeclaration' ? node.specifiers : []));
    const exportNames = new Map(imports.map(part => [part.local.name, importedName(part)]));
    const sites: CallSite[] = [];
    walk(program, outermost => {
        if (!isFunctionNode(outermost.node) || isWrapper(outermost)) return true;
        const owner = ownerOf(outermost, requires !== undefined);
        const compiled = requires && new CompiledCalls(outermost.node, requires);
        walk(outermost.node, ({ node }) => {
            const direct = calleeOf(node);
            if (direct === undefined || mentionsImportMeta(node)) return;
            for (const called of compiled?.calleesOf(node) ?? [bare(direct)]) {
                const [tip, callee] = [tipOf(called), compiled?.spell(called) ?? spell(called)];
                if (tip === undefined || UNTOUCHABLE.test(callee)) continue;
                const name = staticName(tip) as string;
                sites.push({ owner, callee, tip, spellings: [name, exportNames.get(callee) ?? name] });
            }
        });
        return false;
    });
    return sites;
}
