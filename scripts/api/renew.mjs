import { renewReports } from './report.mjs';
import { renewSizes } from './sizes.mjs';

const RENEWALS = { reports: renewReports, sizes: renewSizes };

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['reports'];
const unknown = chosen.find(name => !Object.hasOwn(RENEWALS, name));
if (unknown) throw new Error(`There is no "${unknown}" to renew. Say "reports", "sizes" or both.`);
for (const name of chosen) await RENEWALS[name]();
