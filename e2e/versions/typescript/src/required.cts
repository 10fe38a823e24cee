export type { IMocked } from 'mockswap';
