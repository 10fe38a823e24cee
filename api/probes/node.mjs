import probe from './probe.cjs';

await probe(specifier => import(specifier));
