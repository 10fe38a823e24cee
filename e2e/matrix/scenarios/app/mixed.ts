import { gross, rate } from '../commonjs/rates.cjs';
import { describe, rate as tax } from '../commonjs/taxes.cjs';

export const figures = () => [rate(), gross(100)];
export const taxes = () => [tax(), describe()];
