export { renamed as otherName, later } from './library';
