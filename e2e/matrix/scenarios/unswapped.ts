import { charge } from '@app/checkout';
import { greet } from '@app/greet';
import { figures } from '@app/mixed';
import { sign } from '@app/shop';

export default {
    'some of the code, with no swap': () =>
        [greet(), figures(), sign(), charge({ cards: { debit: String } }, 1)].join(),
};
