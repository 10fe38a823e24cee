const { rows, stamp } = require('../app/report');
const db = require('../app/db');

jest.mock('../app/db').mock('../app/clock', () => ({ __esModule: true, default: () => 7 }));

it('mocks for the require above it', () => {
    db.query.mockReturnValue(['a']);
    expect([rows(), stamp()]).toEqual([['a'], 'at 7']);
});
