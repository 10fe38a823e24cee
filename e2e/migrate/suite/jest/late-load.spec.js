const { server } = require('../app/server');

jest.mock('../app/server');

it('has not kept the imports of the real module', () => {
    jest.doMock('../app/settings', () => ({ region: 'late' }));
    expect([server.region, require('../app/site').where()]).toEqual(['eu', 'late']);
});
