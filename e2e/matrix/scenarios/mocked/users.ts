import { LIMIT, Order, query } from './db';

export const listUsers = () => query(`select ${LIMIT} ${Order[Order.Down]}`);
export const listLater = async () => (await import('./db')).query('later');
