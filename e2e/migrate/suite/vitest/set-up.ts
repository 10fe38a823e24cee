import { vi } from 'vitest';

// No test imports this module, and none has a window.
vi.mock('../app/screen', () => ({ width: window.innerWidth }));
vi.mock('node:https', () => ({ get: () => 'offline' }));
