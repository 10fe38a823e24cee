import { internals, swap } from 'mockswap';
import * as leftOut from '@app/left-out';
import { told } from '@app/told';
import { refuses, same } from './check';

const NAMES_THE_CONFIG = /package\.json[^]*"exclude": \["\*\*\/left-out\.\*"/;

export default {
    async 'a swap on a file that is left out reaches its importers, or names the config'() {
        let swapped;
        try {
            swapped = swap(leftOut, { secret: () => 'fake' });
        } catch (error) {
            return void (await refuses(() => Promise.reject(error), NAMES_THE_CONFIG));
        }
        same(told(), 'fake');
        swapped.restore();
    },

    'the internals of such a file name the config': () => refuses(() => internals(leftOut), NAMES_THE_CONFIG),
};
