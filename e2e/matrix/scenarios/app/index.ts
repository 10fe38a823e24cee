export * from '@app/clock';
export { total as price } from '@app/prices';
