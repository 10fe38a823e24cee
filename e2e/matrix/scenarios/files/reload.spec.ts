import { internals, reload, swap } from 'mockswap';
import { same, scenario, sees } from '../check';
import { environment } from '../mocked/environment';
import * as client from '../mocked/client';
import * as settings from '../mocked/settings';

it(
    ...scenario('reload', async () => {
        const { host } = settings;
        settings.visit();
        const region = swap(environment, { REGION: 'eu' });
        const reloaded = await reload(settings, client);
        region.restore();

        same([client.describeClient(), settings.runsOfImport], [['https://eu.example', 'eu', 'eu.example', 0], 1]);
        settings.visit();
        settings.visit();
        same(client.describeClient()[3], 2);
        const hostNow = () => client.describeClient()[2];
        await sees(hostNow, () => swap(internals(settings), { suffix: () => '.test' }), 'eu.test', 'eu.example');
        await sees(hostNow, () => swap(settings, { host: () => 'fake' }), 'fake', 'eu.example');
        reloaded.restore();
        same([client.describeClient(), settings.host === host], [['https://us.example', 'us', 'us.example', 1], true]);
    }),
);
