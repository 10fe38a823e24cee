import decline from '@app/checkout';

export default {
    // The file has call sites and a default export, so the transform moves some of its text.
    'the place of a throw'() {
        try {
            return decline({ cards: { debit: () => 'declined' } });
        } catch (error) {
            return /checkout\.[jt]s:(\d+)/.exec(String((error as Error).stack))?.[1];
        }
    },
};
