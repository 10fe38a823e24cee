export const LIMIT = 9;
export const IS_ON = false;
export const inTable = () => 'namesake';

export const read = () => [LIMIT, inTable()];
