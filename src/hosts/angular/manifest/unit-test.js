module.exports = require('../dist/angular.js').createUnitTestBuilder();
