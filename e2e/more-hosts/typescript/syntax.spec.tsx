import { internals, m, Mock, swap } from 'mockswap';
import * as dayjs from 'dayjs';
import { renderToStaticMarkup } from 'react-dom/server';
import * as router from 'react-router';
import * as uuid from 'uuid';
import { same, scenario, sees } from '../check';
import * as base from '../mocked/base';
import { parameterTypes } from './service';
import * as shapes from './shapes';
import { Menu } from './view';
import * as view from './view';

Mock.module(base as object);

it(
    ...scenario('names', () =>
        same(Object.keys(internals(shapes)).sort().join(), 'Clock,Flag,Level,Shape,default,id,level,parse,year'),
    ),
);

it(
    ...scenario('casts', async () => {
        await sees(shapes.id, () => swap(uuid, { v5: m.unsafe(() => 'id') }), 'id', uuid.v5('a', uuid.v5.URL));
        await sees(shapes.year, () => swap(dayjs, { default: m.unsafe(() => ({ format: () => 'no' })) }), 'no', '2001');
    }),
);

it(...scenario('an enum', () => sees(shapes.level, () => swap(shapes, { Level: m.unsafe({ 15: 'a' }) }), 'a', 'Low')));

it(
    ...scenario('a parameter property', () => {
        swap(uuid, { v5: m.unsafe(() => 'import') });
        same(Reflect.construct(shapes.Shape, [String]).made, 'parameter');
    }),
);

it(...scenario("a decorator's metadata", () => same(parameterTypes[0] === base.Base, true)));

it(
    ...scenario('JSX', () => {
        swap(router, m.unsafe({ Link: 'a', Outlet: 'hr' }));
        swap(view, { Badge: () => <u>fake</u> });
        same(renderToStaticMarkup(<Menu />), '<a to="/"><hr/><u>fake</u><i></i></a>');
    }),
);
