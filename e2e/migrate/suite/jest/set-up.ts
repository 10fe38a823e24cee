// No test imports this module, and none has a window.
jest.mock('../app/screen', () => ({ width: window.innerWidth }));
jest.mock('node:https', () => ({ get: () => 'offline' }));
