const assert = require('node:assert/strict');
const util = require('node:util');
const bytes = require('bytes');
const { internals, swap } = require('mockswap');
const barrel = require('./index.cjs');
const { allRates, attachment, title } = require('./invoice.cjs');
const rates = require('./rates.cjs');

function sees(read, replace, fake, real) {
    const swapped = replace();
    const during = read();
    swapped.restore();
    assert.equal(JSON.stringify([during, read()]), JSON.stringify([fake, real]));
}

const seesSeven = replace => sees(allRates, replace, [7, 7, 7, 7, 7], [20, 20, 20, 20, 20]);

module.exports = {
    'a CommonJS export, however it was required': () => seesSeven(() => swap(rates, { rate: () => 7 })),
    'a CommonJS barrel': () => seesSeven(() => swap(barrel, { rate: () => 7 })),
    'a private CommonJS constant': () => seesSeven(() => swap(internals(rates), { VAT: 7 })),
    'a destructured builtin': () => sees(title, () => swap(util, { format: () => 'fake' }), 'fake', 'real!'),
    'a destructured package': () => sees(attachment, () => swap(bytes, { format: () => 'fake' }), 'fake', '1KB'),
};
