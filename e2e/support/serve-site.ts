/** Serves a built site as `tidemark serve` does, headers and all. Arguments: the folder and the port. */
import { resolve } from 'node:path';
import { serve } from '../../src/cli/serve';

const [site, port] = process.argv.slice(2);
const { stdin, stdout, stderr } = process;
await serve({ port: Number(port), host: '127.0.0.1' }, { site: resolve(site), stdin, stdout, stderr });
