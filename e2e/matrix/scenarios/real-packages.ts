import * as axios from 'axios';
import { m, Mock, swap, verifyThat } from 'mockswap';
import * as react from 'react';
import React from 'react';
import * as router from 'react-router';
import * as zod from 'zod';
import * as limits from '@app/limits.json' with { type: 'json' };
import { fetchers, goHome, hooks, limit, request, schemas } from '@app/storefront';
import { same, sees } from './check';

const fake = m.unsafe(() => 'fake');
const areFake = (read: () => unknown[]) => () => read().map(value => value === fake || value === 'fake');

/** None of them is listed in the config. */
export default {
    async 'axios, called as the default'() {
        const swapped = swap(axios, { default: fake });
        same(request(), 'fake');
        swapped.restore();
        await sees(areFake(fetchers), () => swap(axios.default, { get: fake }), [false, true], [false, false]);
    },

    async "React's hooks"() {
        await sees(areFake(hooks), () => swap(react, { useState: fake }), [true, true], [false, false]);
        await sees(areFake(hooks), () => swap(React, { useState: fake }), [true, true], [false, false]);
    },

    'react-router'() {
        const navigate = Mock.fn();
        const swapped = swap(router, { useNavigate: () => navigate });
        goHome();
        swapped.restore();
        verifyThat(navigate).wasCalledOnceWith('/');
    },

    async "Zod's frozen exports"() {
        await sees(areFake(schemas), () => swap(zod, { string: fake }), [true, false], [false, false]);
        await sees(areFake(schemas), () => swap(zod.z, { number: fake }), [false, true], [false, false]);
    },

    'a JSON file': () => sees(limit, () => swap(limits, m.unsafe({ limit: 9 })), 9, 3),
};
