// Describes real packages. Run by itself, with no transform, it prints what the tests compare with.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const pathOf = file => fileURLToPath(new URL(`../../node_modules/${file}`, import.meta.url));

const lodash = {
    use: _ => [
        _.chunk([1, 2, 3], 2),
        _.camelCase('Foo bar'),
        _.merge({ a: [1] }, { a: [2, 3] }),
        _.template('<%= a %>!')({ a: 1 }),
    ],
    result: [[[1, 2], [3]], 'fooBar', { a: [2, 3] }, '1!'],
};
const rxjs = {
    use({ range, map, filter, scan, toArray }) {
        let result;
        range(1, 5)
            .pipe(
                filter(n => n % 2),
                map(n => n * 2),
                scan((a, b) => a + b),
                toArray(),
            )
            .subscribe(all => (result = all));
        return result;
    },
    result: [2, 8, 18],
};
const zod = {
    use({ z }) {
        const user = z.object({ name: z.string().min(2), age: z.coerce.number() });
        return [user.parse({ name: 'Ada', age: '36' }), user.safeParse({ name: 'A', age: 1 }).error.issues[0].code];
    },
    result: [{ name: 'Ada', age: 36 }, 'too_small'],
};
const dateFns = {
    use: ({ addDays, format, formatDistance, parseISO }) => [
        format(addDays(parseISO('2024-02-28'), 2), 'EEEE d MMMM yyyy'),
        formatDistance(0, 3_600_000),
    ],
    result: ['Friday 1 March 2024', 'about 1 hour'],
};

/** RxJS's ES modules import each other with no extension, so Node needs them as one file. */
async function rxjsModules() {
    const { build } = await import('esbuild');
    const plugins = isAlone ? [] : [(await import('mockswap/plugin')).esbuild()];
    const stdin = {
        contents: "export * as rxjs from './index.js'; export * as lift from './internal/util/lift.js';",
        resolveDir: pathOf('rxjs/dist/esm'),
    };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', plugins, write: false });
    return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

let rxjsBundle;

/** `inner` is a module deep inside, and a top-level function of it that `use` reaches. */
export const builds = {
    'lodash-es': {
        ...lodash,
        load: () => import('lodash-es'),
        inner: [() => import('lodash-es/_baseSlice.js'), 'baseSlice'],
    },
    'lodash as CommonJS': {
        ...lodash,
        load: () =>
            Object.fromEntries(
                ['chunk', 'camelCase', 'merge', 'template'].map(name => [name, require(`lodash/${name}`)]),
            ),
        inner: [() => require('lodash/chunk'), 'baseSlice'],
    },
    'RxJS as ES modules': {
        ...rxjs,
        load: async () => (await (rxjsBundle ??= rxjsModules())).rxjs,
        inner: [async () => (await rxjsBundle).lift, 'operate'],
    },
    'RxJS as CommonJS': {
        ...rxjs,
        load: () => require('rxjs'),
        inner: [() => require('rxjs/internal/util/lift'), 'operate'],
    },
    'Zod as ES modules': {
        ...zod,
        load: () => import('zod'),
        inner: [() => import(new URL('../../node_modules/zod/v4/core/util.js', import.meta.url)), 'normalizeParams'],
    },
    'Zod as CommonJS': {
        ...zod,
        load: () => require('zod'),
        inner: [() => require(pathOf('zod/v4/core/parse.cjs')), 'failure'],
    },
    'date-fns as ES modules': {
        ...dateFns,
        load: () => import('date-fns'),
        inner: [() => import('date-fns/parseISO'), 'splitDateString'],
    },
    'date-fns as CommonJS': {
        ...dateFns,
        load: () => require('date-fns'),
        inner: [() => require('date-fns/parseISO'), 'splitDateString'],
    },
};

/** Each export's name and kind, and each function's name and length. */
export function survey(module) {
    return Object.entries(module).map(([key, value]) =>
        typeof value === 'function' ? `${key}: ${value.name}/${value.length}` : `${key}: ${typeof value}`,
    );
}

const isAlone = process.argv[1] === fileURLToPath(import.meta.url);
if (isAlone) {
    const surveys = {};
    for (const [name, { load, use }] of Object.entries(builds)) {
        const module = await load();
        surveys[name] = { exports: survey(module), result: use(module) };
    }
    console.log(JSON.stringify(surveys));
}
