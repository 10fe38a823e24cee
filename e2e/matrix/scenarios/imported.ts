import { swap } from 'mockswap';
import { figures, taxes } from '@app/mixed';
import { sees } from './check';
import rates from './commonjs/rates.cjs';
import * as allTaxes from './commonjs/taxes.cjs';

export default {
    'an imported CommonJS file, by its default export': () =>
        sees(figures, () => swap(rates, { rate: () => 7 }), [7, 107], [20, 120]),
    'an imported CommonJS file, by its namespace': () =>
        sees(taxes, () => swap(allTaxes, { rate: () => 7 }), [7, '7%'], [20, '20%']),
};
