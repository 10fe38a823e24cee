const compile = () => `compiled by ${compile.version}`;
compile.version = 'the first';
module.exports = compile;
