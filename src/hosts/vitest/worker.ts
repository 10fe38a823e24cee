import { shared } from '../../state/shared-state';
import type { FoundConfig } from '../../transform/config';
import { Project } from '../../transform/project';
import { NodeLoader } from '../node/loader';
import { hookRequire } from '../node/require';

/** Vitest leaves `require` to Node. This transforms the listed packages there. */
export function hookPackages(config: FoundConfig): void {
    shared('require hook', () => {
        const loader = new NodeLoader(new Project(config), true);
        hookRequire(loader, true);
        return loader;
    });
}

/** Fills a namespace of Vitest's with getters for the exports of a CommonJS file, and reads its default as Vitest does. */
export function passOn(real: Record<string, unknown> | undefined, namespace: object): void {
    const define = (key: string, get: () => unknown): object =>
        Object.defineProperty(namespace, key, { get, enumerable: true, configurable: true });
    if (typeof real === 'function' || (typeof real === 'object' && real !== null)) {
        for (const key of Object.keys(real)) define(key, () => real[key]);
        // As in the namespace that Node itself makes of a CommonJS module.
        Object.defineProperty(namespace, 'module.exports', { value: real });
    }
    define('default', () => (real?.__esModule && 'default' in real ? real.default : real));
}
