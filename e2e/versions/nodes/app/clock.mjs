export const zone = process.env.ZONE ?? 'UTC';
export const hour = () => 15;
