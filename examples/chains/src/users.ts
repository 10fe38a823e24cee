import { eq } from 'drizzle-orm';
import { db, posts, users } from './database';

export async function findUser(id: number) {
    const [user] = await db.select().from(users).where(eq(users.id, id)).limit(1);
    return user;
}

export function firstUser() {
    return db.query.users.findFirst();
}

export async function removeUser(id: number) {
    await db.transaction(async tx => {
        await tx.delete(posts).where(eq(posts.author, id));
        await tx.delete(users).where(eq(users.id, id));
    });
}
