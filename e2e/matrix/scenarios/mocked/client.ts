import { host, region, visits } from './settings';

const url = `https://${host()}`;

export const describeClient = () => [url, region, host(), visits];
