import { intercept, when } from 'mockswap';
import { itIn, refusal, same } from '../support/checks.js';
import { compiledBy, load } from '../support/programs.js';

const CHECKOUT = `
    export const gateway = {
        fee: 2,
        account(id) { return { id, fee: this.fee, debit(amount) { return [this.id, this.fee, amount]; } }; },
        charge(amount) { return amount + this.fee; },
    };
    export class Receipt { constructor(total) { this.total = total; } }
    const renew = () => 'real';
    export function pay() { return gateway.account(7).debit(5); }
    export function charge() { return gateway.charge(5); }
    export function chargeAgain() { return gateway.charge(6); }
    export function notify(user) { return user?.mailer?.send('paid'); }
    export function refund(bank) { return bank?.account(7).debit(5); }
    export function print() { return [new Receipt(5), renew()]; }
    export const idle = () => 1;`;

const loadCheckout = async (source = CHECKOUT) => (await load({ 'intercepted.js': source })).intercepted;

describe('intercept', () => {
    it('catches the calls in one function, with their receiver', async () => {
        const checkout = await loadCheckout();
        const charge = intercept(checkout, 'chargeAgain', 'gateway.charge');
        same([checkout.charge(), checkout.chargeAgain(), [...charge.mock.calls]], [7, 8, [[6]]]);
        same(charge.mock.contexts[0], checkout.gateway);
    });

    it('lets the calls before the last one run on their own receivers', async () => {
        const checkout = await loadCheckout();
        const debit = intercept(checkout, 'pay', 'gateway.account().debit');
        same([checkout.pay(), [...debit.mock.calls]], [[7, 2, 5], [[5]]]);
    });

    it('leaves an optional call out where its object is missing', async () => {
        const checkout = await loadCheckout();
        const send = intercept(checkout, 'notify', 'user?.mailer?.send');
        when(send).isCalled.thenReturn('sent');
        const users = [undefined, null, {}, { mailer: null }, { mailer: { send() {} } }];
        same(users.map(checkout.notify), [undefined, undefined, undefined, undefined, 'sent']);
    });

    it('makes the calls inside an optional chain on their own receivers', async () => {
        const checkout = await loadCheckout();
        const debit = intercept(checkout, 'refund', 'bank?.account().debit');
        same(
            [checkout.refund(checkout.gateway), checkout.refund(), debit.mock.calls.length],
            [[7, 2, 5], undefined, 1],
        );
    });

    it('takes a callee in any spelling', async () => {
        const checkout = await loadCheckout();
        for (const callee of ['user.mailer.send', 'user!.mailer!.send', 'user ?.mailer\n.send']) {
            const send = intercept(checkout, 'notify', callee);
            checkout.notify({ mailer: { send() {} } });
            same(send.mock.calls.length, 1);
        }
        for (const callee of ['Receipt', 'new Receipt', 'new  Receipt']) {
            const receipt = intercept(checkout, 'print', callee);
            same([checkout.print()[0].total, receipt.mock.calls.length], [5, 1]);
        }
    });

    it('lists the calls that a function has, and suggests one that is near', async () => {
        const checkout = await loadCheckout();
        same(await refusal(() => intercept(checkout, 'print', 'Reciept')), [
            "print in intercepted.js has no call to 'Reciept'. Did you mean 'Receipt'?",
            'Its calls are: Receipt, renew.',
        ]);
        same(await refusal(() => intercept(checkout, 'print', 'gateway.charge')), [
            "print in intercepted.js has no call to 'gateway.charge'.",
            'Its calls are: Receipt, renew.',
        ]);
    });

    it('lists no more than thirty', async () => {
        const names = Array.from({ length: 32 }, (_, at) => `step${at}`);
        const calling = count =>
            `{ ${names
                .slice(0, count)
                .map(name => `${name}();`)
                .join(' ')} }`;
        const steps = await loadCheckout(`export function all() ${calling(32)} export function most() ${calling(30)}`);
        const listed = `Its calls are: ${names.slice(0, 30).join(', ')}`;
        same((await refusal(() => intercept(steps, 'all', 'x')))[1], `${listed} and 2 more.`);
        same((await refusal(() => intercept(steps, 'most', 'x')))[1], `${listed}.`);
    });

    it('suggests a function that makes calls', async () => {
        const checkout = await loadCheckout();
        same(await refusal(() => intercept(checkout, 'prnt', 'renew')), [
            "intercepted.js has no top-level function 'prnt' that makes a call. Did you mean 'print'?",
        ]);
    });

    it('refuses a call that has no callee to replace', async () => {
        const checkout = await loadCheckout('export class Shop { #save() {} pay() { this.other.#save(); } }');
        same(await refusal(() => intercept(checkout, 'Shop.pay', 'this.other.#save')), [
            "intercept can't catch every call to this.other.#save in Shop.pay: in the code that runs, one is gone or has no callee to replace.",
            'Compile for a newer target, or replace the function itself with swap or Mock.spy.',
        ]);
    });

    it('names the line of config for a file that is not listed', async () => {
        const { checkout } = await load({ 'checkout.js': CHECKOUT });
        same(await refusal(() => intercept(checkout, 'charge', 'gateway.charge')), [
            "intercept can't see the calls in checkout.js, since only the files that the config names pay for that.",
            'Set this under "mockswap" in <root>/package.json:',
            '  "intercept": ["**/intercepted*", "checkout.js"]',
        ]);
    });

    itIn('node')('asks for a source map where a compiler gave none', async () => {
        const { intercepted } = await load({ 'intercepted.cjs': compiledBy('tsc', CHECKOUT) });
        same((await refusal(() => intercept(intercepted, 'print', 'missing'))).slice(2), [
            'The compiler gave no source map, so some names may not be as you wrote them. Turn on its source maps ("sourceMap": true).',
        ]);
    });

    it('shows how to call it', async () => {
        const checkout = await loadCheckout();
        same(
            (await refusal(() => intercept(checkout, 'pay'))).at(-1),
            "For example: intercept(checkout, 'pay', 'gateway.cards.debit')",
        );
    });
});
