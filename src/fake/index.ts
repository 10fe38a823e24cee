/** @module mockswap/fake */
export { type Decorator, Fake } from './decorator';
export { fake } from './generators';
export type { FakeOptions } from './cache';
