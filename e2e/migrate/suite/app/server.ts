import { where } from './site';

export const server = { region: where() };
