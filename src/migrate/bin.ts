#!/usr/bin/env node
import { HELP } from './help';

process.stdout.write(HELP);
process.exitCode = process.argv.includes('--help') ? 0 : 2;
