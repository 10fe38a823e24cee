import { runs } from './counter';
import { currency, rate } from './rates';

const atLoad = rate();

export const receipt = () => [atLoad, rate(), currency(), runs()];
