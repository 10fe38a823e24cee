export * from './clock.mjs';
export { hour as now } from './clock.mjs';
