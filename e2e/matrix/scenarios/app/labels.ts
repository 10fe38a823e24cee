import bytes, { format } from 'bytes';
import * as allOfBytes from 'bytes';
import { kebabCase, split } from 'change-case';
import * as allOfChangeCase from 'change-case';
import escape from 'escape-string-regexp';

export const words = () => ({
    named: split('aB').join(),
    namespace: allOfChangeCase.split('aB').join(),
    inside: kebabCase('aB'),
});

export const pattern = () => escape('a.b');

export const sizes = () => ({
    named: format(1024),
    default: bytes.format(1024),
    namespace: allOfBytes.format(1024),
    inside: bytes(1024),
});
