const inTable = () => 'real';
const inList = () => 'real';
const followed = () => 'real';

module.exports = { inTable, inList, followed };
