import jasmineCore from 'jasmine-core';

jasmineCore.boot(jasmineCore);
await import('./node.mjs');
