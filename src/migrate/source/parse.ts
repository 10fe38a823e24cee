import { parse, type ParserPlugin } from '@babel/parser';
import type { File } from '@babel/types';

const PROPOSALS: ParserPlugin[] = ['decoratorAutoAccessors', 'deprecatedImportAssert', 'exportDefaultFrom'];

export function isTypeScript(path: string): boolean {
    return /\.[cm]?tsx?$/.test(path);
}

export function isScript(path: string): boolean {
    return /\.[cm]?[jt]sx?$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
}

/** Unlike the transform's parser, it keeps the comments, and throws an error that says where the file is wrong. */
export function parseFile(text: string, path: string): File {
    const language: ParserPlugin[] = /\.[cm]?ts$/.test(path)
        ? ['typescript']
        : [isTypeScript(path) ? 'typescript' : 'flow', 'jsx'];
    const attempt = (decorators: ParserPlugin): File =>
        parse(text, {
            sourceType: 'unambiguous',
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
            attachComment: false,
            plugins: [...language, ...PROPOSALS, decorators],
        });
    try {
        return attempt('decorators-legacy');
    } catch (error) {
        try {
            return attempt('decorators');
        } catch {
            throw error;
        }
    }
}
