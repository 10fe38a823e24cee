import { structuredPatch } from 'diff';
import type { Runner } from './convert/runner-calls';
import type { Outcome } from './migration';
import type { Project } from './project/project';
import { setUpAdvice } from './set-up-advice';

function count(amount: number, noun: string): string {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A unified diff, which `git apply` takes. */
export function diffOf(name: string, before: string, after: string): string {
    const { hunks } = structuredPatch(name, name, before, after, undefined, undefined, { context: 3 });
    const lines = hunks.flatMap(hunk => [
        `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
        ...hunk.lines,
    ]);
    return [`--- a/${name}`, `+++ b/${name}`, ...lines, ''].join('\n');
}

/** Gathers what became of each file, and words it at the end. */
export class Report {
    readonly failures: string[] = [];
    private readonly leftovers: string[] = [];
    private readonly runners = new Set<Runner>();
    private readonly totals = { files: 0, changed: 0, calls: 0, removed: 0, imports: 0, withLeftovers: 0 };

    constructor(
        private readonly project: Project,
        private readonly hasWritten: boolean,
    ) {}

    add(outcome: Outcome): void {
        if ('failure' in outcome) return void this.failures.push(`${outcome.name}: ${outcome.failure}`);
        const { name, before, after, conversion } = outcome;
        const { totals } = this;
        totals.files++;
        totals.changed += Number(before !== after);
        totals.calls += conversion.converted.length;
        totals.removed += conversion.removed;
        totals.imports += conversion.renamedImports;
        totals.withLeftovers += Number(conversion.leftovers.length > 0);
        for (const runner of conversion.converted) this.runners.add(runner);
        for (const { line, what, reason, advice } of conversion.leftovers) {
            this.leftovers.push(`${name}:${line}  ${what}\n    ${reason}\n    ${advice}`);
        }
    }

    summary(): string {
        const { files, changed, calls, removed, imports, withLeftovers } = this.totals;
        const { leftovers, failures, hasWritten } = this;
        const changes = [
            ...(calls > 0 ? [`${count(calls, 'call')} to Mock.module`] : []),
            ...(removed > 0 ? [`${count(removed, 'call')} removed that had no effect`] : []),
            ...(imports > 0 ? [`${count(imports, 'import')} to mockswap`] : []),
        ];
        const lines = [
            changed === 0
                ? `Nothing to change in ${count(files, 'file')}.`
                : `${hasWritten ? 'Changed' : 'Would change'} ${changed} of ${count(files, 'file')}${changes.length > 0 ? ': ' : ''}${changes.join(', ')}.`,
            ...(leftovers.length > 0
                ? [`Left ${count(leftovers.length, 'call')} in ${count(withLeftovers, 'file')}, listed above.`]
                : []),
            ...(failures.length > 0 ? [`Failed on ${count(failures.length, 'file')}, left untouched.`] : []),
            ...(changed > 0 && !hasWritten ? ['No file was changed. Add --write to change them.'] : []),
        ];
        const advice = changed > 0 ? setUpAdvice(this.project, this.runners) : [];
        const left = leftovers.length > 0 ? ['Left as they are, and still working:', ...leftovers] : [];
        return `${[...left, lines.join('\n'), ...advice].join('\n\n')}\n`;
    }
}
