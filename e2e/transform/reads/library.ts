export const inTable = () => 'real';
export const inDefault = () => 'real';
export const renamed = () => 'real';
export const taken = () => 'real';
export const both = () => 'real';
export const later = () => 'real';
export const inField = () => 'real';
export const inOwnTable = () => 'real';
export const lazily = () => 'real';
export const saved = () => 'real';
export const LIMIT = 5;
export const IS_ON = true;
export const settings = { port: 80 };
export const log = { info: (text: string) => text };
export class Base {}

export const handlers = { inOwnTable }; // own table
