import { HOST_KEY } from '../../contract/mocked-file';
import { literal } from '../../transform/rewrite/registration';

/** Code for the adapter that Node's or Jest's folder has put on the tests' `globalThis`. */
export const ADAPTER = `globalThis[Symbol.for(${literal(HOST_KEY)})]`;
