import { internals } from 'mockswap';
import * as prices from '@app/prices';

export default {
    names() {
        try {
            return Object.keys(internals(prices)).sort().join();
        } catch (error) {
            return (error as Error).message;
        }
    },
};
