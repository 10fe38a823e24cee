import 'mockswap/register';
import { Fake, fake } from 'mockswap/fake';
import { createTransformer, type JestTransformOptions } from 'mockswap/jest-transform';
import { esbuild, type MockswapConfig, rollup, rspack, vite, webpack } from 'mockswap/plugin';

const config: MockswapConfig = { packages: ['bytes'] };
void [esbuild(config), rollup(), rspack(), vite({ intercept: ['src/**'] }), webpack()];
// @ts-expect-error: there is no such key
vite({ includes: ['src'] });

const options: JestTransformOptions = { use: 'ts-jest' };
createTransformer(options);
// @ts-expect-error: a transformer is given by its name
createTransformer({ use: {} });

export class Users {
    @Fake(fake.pattern(/user_[a-z]{5}/)) nextId(): string {
        return '';
    }
}
// @ts-expect-error: a pattern gives strings
export const count: () => number = fake.pattern(/\d/);
