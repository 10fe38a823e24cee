import { register } from 'node:module';

register('./passes-on.mjs', import.meta.url);
