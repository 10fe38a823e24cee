export { send } from './mail';
