import * as allOfBytes from 'bytes';
import bytes from 'bytes';
import * as changeCase from 'change-case';
import * as escaping from 'escape-string-regexp';
import { swap } from 'mockswap';
import { pattern, sizes, words } from '@app/labels';
import { sees } from './check';

const allSizes = (size: string) => ({ named: size, default: size, namespace: size, inside: size });

export default {
    'an export of an ES package': () =>
        sees(
            words,
            () => swap(changeCase, { split: () => ['x', 'y'] }),
            { named: 'x,y', namespace: 'x,y', inside: 'x-y' },
            { named: 'a,B', namespace: 'a,B', inside: 'a-b' },
        ),

    'the default export of an ES package': () =>
        sees(pattern, () => swap(escaping, { default: () => 'fake' }), 'fake', 'a\\.b'),

    'a CommonJS package, by its namespace': () =>
        sees(sizes, () => swap(allOfBytes, { format: () => 'fake' }), allSizes('fake'), allSizes('1KB')),

    'a CommonJS package, by its default export': () =>
        sees(sizes, () => swap(bytes, { format: () => 'fake' }), allSizes('fake'), allSizes('1KB')),
};
