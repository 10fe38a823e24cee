import { swap } from 'mockswap';
import * as clock from './clock.mjs';

try {
    swap(clock, { hour: () => 9 });
    console.log(`hour: ${clock.hour()}`);
} catch (error) {
    console.log(String(error));
}
