// The suites use the globals that the other runners have.
const { after, before, beforeEach, afterEach, describe, it } = require('node:test');

Object.assign(globalThis, { describe, it, beforeAll: before, afterAll: after, beforeEach, afterEach });
