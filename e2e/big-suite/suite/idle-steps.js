// The steps with no mockswap in them, to show what the runner itself keeps.
export const pause = ms => new Promise(resolve => setTimeout(resolve, ms));
export const replace = () => {};
export const replaceWithin = (_kind, _value, body) => body();
export const sees = () => {};
