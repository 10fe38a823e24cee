import { same, scenario } from '../check';
import { receipt } from '../mocked/receipt';

it(...scenario('next file', () => same(receipt(), [20, 20, 'EUR', 1])));
