// The set-up file by which a test file learns that its config went through `withMockswap`.
import { letRunnerResetsReachAll } from '../calls/runner-resets';

letRunnerResetsReachAll();
