require('./tests.js')('a');
