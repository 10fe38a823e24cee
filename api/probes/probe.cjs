// Loads entries by `import` and by `require`, and writes down the names that each gives.
const { writeFileSync } = require('node:fs');

const { entries, output } = JSON.parse(process.env.PROBE);

const namesOf = module => Object.getOwnPropertyNames(module).filter(name => name !== '__esModule');

/** `load` is the caller's own `import`, so that its runner sees it. */
module.exports = async function probe(load) {
    const found = {};
    for (const { specifier, importOnly } of entries) {
        const required = importOnly ? undefined : namesOf(require(specifier));
        found[specifier] = { require: required, import: namesOf(await load(specifier)) };
    }
    writeFileSync(output, JSON.stringify(found));
};
