const MOST_LISTED = 12;

/** The sentence that follows "there is no such name": the nearest names, or else those there are. */
export function suggestName(wrong: PropertyKey, names: readonly PropertyKey[]): string {
    const known = [...new Set(names.filter((name): name is string => typeof name === 'string'))];
    if (known.length === 0) return 'It has none.';
    const typed = String(wrong).toLowerCase();
    const ranked = known
        .map(name => ({ name, edits: editsBetween(typed, name.toLowerCase()) }))
        .sort((a, b) => a.edits - b.edits);
    const fewest = ranked[0]?.edits ?? 0;
    const quoted = (list: typeof ranked): string[] => list.map(({ name }) => `'${name}'`);
    if (fewest <= Math.max(2, typed.length / 3)) {
        return `Did you mean ${quoted(ranked.filter(({ edits }) => edits === fewest).slice(0, 3)).join(' or ')}?`;
    }
    const more = ranked.length > MOST_LISTED ? ` and ${ranked.length - MOST_LISTED} more` : '';
    return `It has ${quoted(ranked.slice(0, MOST_LISTED)).join(', ')}${more}.`;
}

function editsBetween(a: string, b: string): number {
    let above = Array.from({ length: b.length + 1 }, (_, column) => column);
    for (let row = 1; row <= a.length; row++) {
        const current = [row];
        for (let column = 1; column <= b.length; column++) {
            const replace = above[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
            current.push(Math.min(replace, above[column]! + 1, current[column - 1]! + 1));
        }
        above = current;
    }
    return above[b.length]!;
}
