import * as db from '../app/db';
import { warn } from '../app/editor';
import { notify, rows, stamp, welcome } from '../app/report';

const mockQuery = jest.fn(() => ['a']);
const greeting = welcome('Ann');

jest.mock('../app/db', () => ({ __esModule: true, query: () => mockQuery(), removedLongAgo: jest.fn() }));
jest.mock('../app/clock', () => () => 5);
jest.mock('../app/text', () => ({ ...jest.requireActual('../app/text'), shout: (text: string) => `${text}?` }));
jest.mock('../app/mail');
jest.mock('editor-host', () => ({ window: { show: (text: string) => `shown ${text}` } }), { virtual: true });

it('gives what the factory gave, and nothing else', () => {
    expect(rows()).toEqual(['a']);
    expect(db.close).toBeUndefined();
});

it('takes a bare function for the default export', () => {
    expect(stamp()).toBe('at 5');
});

it('has mocked before a line above the call runs', () => {
    expect(greeting).toBe('Hello, Ann?');
});

it('takes the file in __mocks__', () => {
    expect(notify('bob')).toBe('kept for bob');
    expect(jest.requireMock('../app/mail').send('eve')).toBe('kept for eve');
});

it('mocks a package that is not installed', () => {
    expect(warn('late')).toBe('shown late');
});
