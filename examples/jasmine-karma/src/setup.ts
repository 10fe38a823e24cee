// Loaded before the specs, so that the exports which webpack defines for them can be replaced.
import 'mockswap/jasmine';
