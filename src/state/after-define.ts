import { shared } from './shared-state';

/** For some objects: what the export patch calls after each `Object.defineProperty` on them. */
export const afterDefine = shared('after define', () => new WeakMap<object, Set<() => void>>());
