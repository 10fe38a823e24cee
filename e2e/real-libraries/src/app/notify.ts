import { send } from './mail';

export const notify = () => send();
export const isDevelopment = () => import.meta.env.DEV;
