import { runs } from './counter';
import { environment } from './environment';

const place = environment.REGION ?? 'us';
const suffix = () => '.example';

export const region = place;
export const host = () => place + suffix();
export const runsOfImport = runs();
export let visits = 0;
export const visit = () => visits++;
