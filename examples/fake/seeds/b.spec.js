require('./tests.js')('b');
