import { MisuseError } from 'mockswap';

/** Runs `body` with these settings for warnings, in every host. */
export function withWarnings<T>(settings: object, body: () => T): T {
    const realm = globalThis as { mockswapConfig?: object };
    realm.mockswapConfig = settings;
    try {
        return body();
    } finally {
        delete realm.mockswapConfig;
    }
}

/** The text of the first warning that `body` gives, or `undefined` if it gives none. */
export function warningOf(body: () => unknown): string | undefined {
    try {
        withWarnings({ warnings: 'error' }, body);
        return undefined;
    } catch (error) {
        if (error instanceof MisuseError && error.message.includes('To silence this warning')) return error.message;
        throw error;
    }
}
