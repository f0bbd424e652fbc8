import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../errors.ts';
import { checkValue, wholeNumber } from '../validation.ts';

/** The browser keeps imported nets by address, so the port stays the same when it can. */
export const DEFAULT_PORT = 8642;
const HOST = '127.0.0.1';
const SITE = fileURLToPath(new URL('../../site', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/**
 * An address is looked up in a list of the site's files and never becomes a path, so it cannot reach any other.
 * The list is made each time, because a new build renames the scripts.
 */
async function readSiteFile(address: string): Promise<{ body: Buffer; type: string }> {
  const wanted = address === '/' ? '/index.html' : address;
  const path = (await readdir(SITE, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .find((file) => `/${relative(SITE, file).replaceAll(sep, '/')}` === wanted);
  if (!path) throw new Error(`The site has no ${address}`);
  return { body: await readFile(path), type: TYPES[extname(path)] ?? 'application/octet-stream' };
}

function createSiteServer(): Server {
  if (!existsSync(join(SITE, 'index.html')))
    throw new InputError('The site is not built. Run npm run build.');
  return createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    const headers = { 'Cache-Control': 'no-cache', 'X-Content-Type-Options': 'nosniff' };
    readSiteFile((request.url ?? '').split('?')[0]).then(
      ({ body, type }) => response.writeHead(200, { ...headers, 'Content-Type': type }).end(body),
      () => response.writeHead(404, { ...headers, 'Content-Type': TYPES['.txt'] }).end('Not found\n'),
    );
  });
}

function openBrowser(address: string): void {
  const opener = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Where there is no browser to open, the printed address is enough.
  spawn(opener, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export async function serve(flags: { port?: string; open?: boolean }): Promise<void> {
  const port = checkValue('port', 'The port', wholeNumber(0, 65535), flags.port ?? DEFAULT_PORT);
  const server = createSiteServer();
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    if (flags.port !== undefined)
      throw new InputError(`Port ${port} ${cause}. Choose another, or 0 for any free one.`);
    await once(server.listen(0, HOST), 'listening');
  }
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  console.log(`Interlace is at ${address}`);
  if (flags.open) openBrowser(address);
}
