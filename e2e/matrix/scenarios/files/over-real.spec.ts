import { Mock } from 'mockswap';
import { same, scenario } from '../check';
import * as rates from '../mocked/rates';
import { receipt } from '../mocked/receipt';

const discount = 13;
Mock.module(rates, real => ({ ...real, rate: () => real.rate() - discount }));

it(...scenario('over the real', () => same(receipt(), [7, 7, 'EUR', 1])));
