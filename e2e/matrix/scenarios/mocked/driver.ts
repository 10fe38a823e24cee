export const socket = 'real';

throw new Error('The import of a mocked module was loaded.');
