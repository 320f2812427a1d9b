#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { main } from './main';

// The reader has gone, as after `| head`: there is nothing left to do.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

process.exitCode = await main(process.argv.slice(2), {
  stdin: () => process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
  site: fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url)),
});
