export { passedOn as renamed } from './source.js';
