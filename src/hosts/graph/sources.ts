import { readFileSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import type { Members, ModuleFacts, Shape } from '../../contract/mocked-file';
import { COMPONENT, summaryOfComponent } from '../../transform/analysis/components';
import { aliasesAmong } from '../../transform/analysis/shapes';
import { type Import, type Summary, summaryOf } from '../../transform/analysis/summary';
import { cached } from '../../transform/cache';
import type { Project } from '../../transform/project';
import { MOST_CHARACTERS } from '../../transform/selection';
import { resolve, type Resolving } from './resolving';

/** A declaration file, to which Deno can map a name that is only typed, is none. */
const SCRIPT = /\.[cm]?jsx?$|(?<!\.d)\.[cm]?tsx?$/;

const UNKNOWN = { kind: 'whole', exports: [], isComplete: false } as const;

function shapeOfJson(value: unknown): Shape {
    if (Array.isArray(value)) return { kind: 'array', items: value.map(shapeOfJson) };
    if (typeof value !== 'object' || value === null) return { kind: 'primitive', value: value as string };
    return { kind: 'object', members: Object.entries(value).map(([key, inner]) => [key, shapeOfJson(inner)]) };
}

function readText(file: string): string {
    try {
        return new TextDecoder().decode(readFileSync(file));
    } catch {
        // The host reports it, if it ever loads the file.
        return '';
    }
}

/** Reads a project's files as they stand on disk, without running them. It remembers them, so make one for each run. */
export class Sources {
    /** Every file that has been read, for a host to watch. */
    readonly files = new Set<string>();
    private readonly summaries = new Map<string, Summary>();
    private readonly resolved = new Map<string, string | undefined>();

    constructor(readonly project: Project) {}

    textOf(file: string): string {
        this.files.add(file);
        return readText(file);
    }

    summaryOf(file: string): Summary {
        let summary = this.summaries.get(file);
        if (summary === undefined) {
            const text = this.textOf(file);
            const source = text.length > MOST_CHARACTERS ? '' : text;
            summary = cached(this.project.selection.config.root, `summary of ${file}`, source, () =>
                COMPONENT.test(file) ? summaryOfComponent(source) : summaryOf(source, file),
            );
            this.summaries.set(file, summary);
        }
        return summary;
    }

    *resolve(specifier: string, importer: string, kind: Import['kind']): Resolving<string | undefined> {
        const key = `${kind} ${dirname(importer)}\0${specifier}`;
        if (!this.resolved.has(key)) this.resolved.set(key, yield* resolve(specifier, importer, kind));
        return this.resolved.get(key);
    }

    /** A string resolves as the file's imports do: by `require` if it has nothing but those. */
    *resolveMocked(specifier: string, importer: string): Resolving<string | undefined> {
        const { imports } = this.summaryOf(importer);
        const { kind } = imports.find(one => one.specifier === specifier) ?? imports[0] ?? { kind: 'import' };
        return yield* this.resolve(specifier, importer, kind);
    }

    isOwnScript(id: string | undefined): id is string {
        return (
            id !== undefined &&
            isAbsolute(id) &&
            (SCRIPT.test(id) || COMPONENT.test(id)) &&
            !this.project.selection.isDependency(id)
        );
    }

    /** A project file's exports are read from its source, through barrels. */
    *factsOf(id: string | undefined, barrels: readonly string[] = []): Resolving<ModuleFacts> {
        if (id?.endsWith('.json')) return { id, ...this.factsOfJson(id) };
        if (!this.isOwnScript(id)) return { id, ...UNKNOWN };
        const declared = this.summaryOf(id).exports;
        const kind = declared.isEsm ? 'esm' : 'whole';
        // In a cycle of barrels, the outer call finds the rest.
        if (barrels.includes(id))
            return { id, kind, exports: declared.own, isComplete: declared.passedOn.length === 0 };
        const behind = new Map<string, ModuleFacts>();
        for (const specifier of new Set([...declared.stars, ...declared.passedOn.map(([, from]) => from)])) {
            const other = yield* this.resolve(specifier, id, declared.isEsm ? 'import' : 'require');
            behind.set(specifier, yield* this.factsOf(other, [...barrels, id]));
        }
        const starred = declared.stars.map(specifier => behind.get(specifier) as ModuleFacts);
        const passedOn = declared.passedOn.flatMap(([name, specifier, imported]): Members => {
            const other = behind.get(specifier) as ModuleFacts;
            if (imported === '*')
                return [[name, { kind: other.isComplete ? 'object' : 'other', members: other.exports }]];
            const shape = other.exports.find(([key]) => key === imported)?.[1];
            // What an ES module lacks is a type.
            return shape || !other.isComplete || other.kind !== 'esm' ? [[name, shape ?? { kind: 'other' }]] : [];
        });
        const [shapes, firstNames] = [new Map(declared.own), new Map(declared.aliases)];
        const own: Members = declared.own.map(([name]) => [name, shapes.get(firstNames.get(name) ?? name) as Shape]);
        const all = [
            ...starred.flatMap(({ exports }) => exports.filter(([name]) => name !== 'default')),
            ...passedOn,
            ...own,
        ];
        const exports = [...new Map(all)];
        return {
            id,
            kind,
            exports,
            aliases: aliasesAmong(exports),
            isComplete: declared.isComplete && starred.every(one => one.isComplete),
        };
    }

    private factsOfJson(file: string): Omit<ModuleFacts, 'id'> {
        try {
            const shape = shapeOfJson(JSON.parse(this.textOf(file)));
            return {
                kind: 'data',
                exports: shape.kind === 'object' ? shape.members : [['default', shape]],
                isComplete: true,
            };
        } catch {
            return UNKNOWN;
        }
    }
}
