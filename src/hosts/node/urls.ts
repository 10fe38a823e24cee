import { pathToFileURL } from 'node:url';

// The URLs and specifiers of our own that Node's hooks understand.

export const SCHEME = 'mockswap:';

/** In a mock's module: the real module. */
export const REAL = `${SCHEME}real`;

/** The parameter whose value is the test file that this instance of a module belongs to. */
const INSTANCE = 'mockswap';

export function instanceUrl(url: string, testFile: string): string {
    const instance = new URL(url);
    instance.searchParams.set(INSTANCE, testFile);
    return instance.href;
}

export function testFileIn(url: string): string | undefined {
    return (url.includes(`${INSTANCE}=`) && new URL(url).searchParams.get(INSTANCE)) || undefined;
}

export function mockUrl(testFile: string, call: number): string {
    return instanceUrl(`${SCHEME}mock?call=${call}`, testFile);
}

export function callIn(url: string): number | undefined {
    return url.startsWith(`${SCHEME}mock?`) ? Number(new URL(url).searchParams.get('call')) : undefined;
}

export function reloadUrl(url: string, count: string): string {
    const instance = new URL(url);
    instance.searchParams.set('mockswap-reload', count);
    return instance.href;
}

/** Node names a CommonJS importer by its file alone. This goes before a specifier, to say whose instance imports it. */
export function importPrefixOf(testFile: string): string {
    return `${SCHEME}for/${encodeURIComponent(testFile)}/`;
}

export function splitImportPrefix(specifier: string): [testFile: string, specifier: string] | undefined {
    const [, testFile, rest] = /^mockswap:for\/([^/]*)\/([^]*)$/.exec(specifier) ?? [];
    return testFile === undefined ? undefined : [decodeURIComponent(testFile), rest as string];
}

export function urlOf(file: string): string {
    return pathToFileURL(file).href;
}
