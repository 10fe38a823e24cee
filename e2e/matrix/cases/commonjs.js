// See mock-module.js for the form of a case. These test files are CommonJS.

const files = {
    'db.cjs': `throw new Error('It has loaded.'); exports.LIMIT = 20; exports.query = async function () {};`,
    'users.cjs': `
        const { LIMIT, query } = require('./db.cjs');
        module.exports = { LIMIT, listUsers: () => query('users'), later: () => require('./db.cjs').query('later') };`,
    'stamp.cjs': `module.exports = function stamp() { return 'real'; };`,
    'letter.cjs': `const stamp = require('./stamp.cjs'); exports.stamped = stamp();`,
    'settings.cjs': `const region = process.env.CASE_REGION || 'us'; module.exports = { region, regionNow: () => region };`,
    'client.cjs': `const { regionNow } = require('./settings.cjs'); exports.url = () => 'https://' + regionNow();`,
};

const cases = {
    'a module is named by a require': `
        const db = require('./db.cjs');
        const users = require('./users.cjs');
        Mock.module(db);
        it('', async () => {
            when(db.query).isCalled.thenResolve(['ada']);
            assert.deepEqual([await users.listUsers(), await users.later(), users.LIMIT], [['ada'], ['ada'], 20]);
        });`,
    'default serves a plain require of one function, and the real one is at hand': `
        const { stamped } = require('./letter.cjs');
        Mock.module('./stamp.cjs', real => ({ default: () => 'not ' + real() }));
        it('', () => assert.equal(stamped, 'not real'));`,
    'reload reaches an importer that took a name': `
        const settings = require('./settings.cjs');
        const { url } = require('./client.cjs');
        it('', async () => {
            const region = swap(process.env, { CASE_REGION: 'eu' });
            const reloaded = await reload(settings);
            assert.deepEqual([url(), settings.region], ['https://eu', 'eu']);
            reloaded.restore(), region.restore();
            assert.deepEqual([url(), settings.region], ['https://us', 'us']);
        });`,
};

export const commonJs = Object.fromEntries(
    Object.entries(cases).map(([name, test]) => [`in CommonJS, ${name}`, { test, files, isCommonJs: true }]),
);
