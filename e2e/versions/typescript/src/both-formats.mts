import { Mock, type IMocked } from 'mockswap';
import type { IMocked as Required } from './required.cjs';

// A handle from `import` is the same type as one from `require`.
const imported: IMocked<Date> = Mock.create<Date>();
export const required: Required<Date> = imported;
