import { socket } from './driver';

export const LIMIT = 10 * 2;
export enum Order {
    Up,
    Down,
}
export const query = async (sql: string): Promise<string[]> => [sql, socket];

throw new Error('There is no database in a test.');
