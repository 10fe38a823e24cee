const FENCE = /^(?<indent>[ >]*)(?<ticks>`{3,})(?<info>[^`\n]*)\n(?<code>[^]*?)^\k<indent>\k<ticks> *$/gm;
const FILE_NAME = /^\/\/ ((?:[\w-]+\/)*[\w-][\w.-]*\.[jt]s)\n/;
const LANGUAGES = { ts: 'ts', typescript: 'ts', js: 'js', javascript: 'js' };
const UNCHECKED_CODE = /^([cm][jt]s|[jt]sx)$/;
const GAP = /^(\/\/|#) ?(\.\.\.|…)$/;

/**
 * The samples of a Markdown page: `{ line, language, code, file?, from?, typesOnly }`.
 * `line` is the page's line on which `code` starts, and a continued sample keeps the page's spacing.
 */
export function readSamples(markdown) {
    const text = markdown.replaceAll('\r\n', '\n');
    const samples = [];
    for (const { index, groups } of text.matchAll(FENCE)) {
        const line = text.slice(0, index).split('\n').length + 1;
        const [tag, ...marks] = groups.info.trim().split(/ +/);
        const language = LANGUAGES[tag];
        const code = groups.code.replace(new RegExp(`^[ >]{0,${groups.indent.length}}`, 'gm'), '');
        const from = marks.find(mark => mark.startsWith('from='))?.slice('from='.length);
        const unknown = marks.find(mark => mark !== 'continued' && mark !== 'types');
        if (from !== undefined) {
            samples.push({ line, code, from });
        } else if (language === undefined) {
            if (UNCHECKED_CODE.test(tag)) throw new Error(`line ${line}: mark the block "ts" or "js", not "${tag}".`);
        } else if (unknown !== undefined) {
            throw new Error(`line ${line}: "${unknown}" is not one of "continued", "types" and "from=".`);
        } else if (marks.includes('continued')) {
            const previous = samples.findLast(sample => sample.from === undefined);
            if (previous === undefined) throw new Error(`line ${line}: there is no sample to continue.`);
            previous.code += '\n'.repeat(line - previous.line - previous.code.split('\n').length + 1) + code;
        } else {
            samples.push({ line, language, code, file: FILE_NAME.exec(code)?.[1], typesOnly: marks.includes('types') });
        }
    }
    return samples;
}

/** Whether a fragment's lines stand in a file, in order, indentation aside. A first line may name the file. */
export function isFragmentOf(code, fileText) {
    const linesOf = text => text.split('\n').flatMap(line => line.trim() || []);
    const file = `\n${linesOf(fileText).join('\n')}\n`;
    const runs = [[]];
    for (const line of linesOf(code.replace(/^\/\/ \S+\.\w+\n/, ''))) {
        if (GAP.test(line)) runs.push([]);
        else runs.at(-1).push(line);
    }
    const wanted = runs.filter(lines => lines.length > 0).map(lines => `\n${lines.join('\n')}\n`);
    let position = 0;
    for (const lines of wanted) {
        const found = file.indexOf(lines, position);
        if (found < 0) return false;
        position = found + lines.length - 1;
    }
    return wanted.length > 0;
}
