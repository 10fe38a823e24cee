/** An escape or a pair of them, a character class, the head of a group that captures or looks behind, or a character beyond 16 bits. */
const TOKEN =
    /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\[pPu]\{[^}]*\}|\\k<[^>]+>|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\((?:\?<[=!]|\?<[^>]+>|(?!\?))|[\u{10000}-\u{10ffff}]/gu;

/** A class that the sampler reads right: not negated, and of printable ASCII, `\d` and `\w` alone. */
const PLAIN_CLASS = /^\[(?!\^)(?:[ -[\]-~]|\\[dw.-])+\]$/;

const MOST_ALTERNATIVES = 128;

function asEscapes(text: string): string {
    const units = text.split('').map(unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `(?:${units.join('')})`;
}

/** Some of the characters that a class matches, as the engine itself reads it. */
function alternativesFor(token: string, flags: string): string {
    const matcher = new RegExp(`^${token}$`, flags.replace(/[gmy]/g, ''));
    const found: string[] = [];
    const search = (first: number, last: number): void => {
        for (let code = first; code <= last && found.length < MOST_ALTERNATIVES; code++) {
            if (matcher.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code));
        }
    };
    search(0x20, 0x7e);
    // A class that only says what it leaves out gets no further than it must.
    if (found.length === 0 || !/^\[\^|\\[DPSW]/.test(token)) {
        search(0xa1, 0xd7ff);
        search(0xe000, /[uv]/.test(flags) ? 0x1ffff : 0xffff);
    }
    if (found.length === 0) search(0, 0xa0);
    return found.length === 0 ? token : `(?:${found.map(asEscapes).join('|')})`;
}

/** The same pattern for a sampler that knows only printable ASCII in classes, and no syntax after ES5. */
export function inOldSyntax({ source, flags }: RegExp): string {
    const isUnicode = /[uv]/.test(flags);
    const groupNames: (string | undefined)[] = [];
    return source.replace(TOKEN, token => {
        // The sampler passes over a lookahead, so that will do for a lookbehind.
        if (/^\(\?<[=!]/.test(token)) return '(?=';
        if (token.startsWith('(')) {
            groupNames.push(/<(.*)>/.exec(token)?.[1]);
            return '(';
        }
        const group = token.startsWith('\\k<') ? groupNames.indexOf(token.slice(3, -1)) : -1;
        if (group !== -1) return `(?:\\${group + 1})`;
        if (token.startsWith('[')) return PLAIN_CLASS.test(token) ? token : alternativesFor(token, flags);
        if (!isUnicode) return token;
        // An escaped surrogate pair, which is one character to a quantifier.
        if (/^\\u\w{4}\\u/.test(token)) return `(?:${token})`;
        if (/^\\[pP]\{/.test(token)) return alternativesFor(token, flags);
        if (token.startsWith('\\u{')) return asEscapes(String.fromCodePoint(parseInt(token.slice(3), 16)));
        return token.startsWith('\\') ? token : asEscapes(token);
    });
}
