import { installDependencies } from './dependencies.mjs';
import { root } from './root.mjs';

await installDependencies(root, { show: true });
