import { integer, pgTable, serial, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';

export const users = pgTable('users', { id: serial().primaryKey(), name: text().notNull() });
export const posts = pgTable('posts', { id: serial().primaryKey(), author: integer().references(() => users.id) });

export const db = drizzle(() => Promise.reject(new Error('There is no database.')), { schema: { users, posts } });
