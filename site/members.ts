/**
 * The methods of `Mock` and of `m`. These interfaces are shown for their members, and can't be imported.
 *
 * @module Mock and m
 */
export type { Matchers } from '../src/match/matcher-types';
export type { ChainFactory } from '../src/mock/chain';
export type { Factories } from '../src/mock/factory-types';
export type { ModuleFactory } from '../src/mock/module/module-types';
