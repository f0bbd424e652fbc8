import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/**
 * A plain static host with the site under /course/qmc/, and course notes that embed it. `state` holds the site's
 * version, more attributes for the frame, and more headers.
 */
export async function startHost() {
  const state = { version: 'one', frame: '', headers: {} };
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    const name = path.replace('/course/qmc/', '') || 'index.html';
    const headers = { 'Content-Type': TYPES[extname(name)] ?? 'text/html', ...state.headers };
    const send = (body) => response.writeHead(200, headers).end(body);
    if (path === '/notes')
      return send(
        `<link rel="icon" href="data:,">
        <iframe width="700" height="900" src="/course/qmc/#view=learn&lesson=3&embed=1" ${state.frame}></iframe>`,
      );
    if (!path.startsWith('/course/qmc/') || !existsSync(`dist/site/${name}`))
      return response.writeHead(404).end();
    const file = readFileSync(`dist/site/${name}`);
    if (name === 'index.html')
      return send(String(file).replace('<body>', `<body data-version="${state.version}">`));
    send(name === 'sw.js' ? String(file).replace(/(index\.html",revision:")/, `$1${state.version}`) : file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    state,
    notes: `${origin}/notes`,
    site: `${origin}/course/qmc/`,
    stop: () => server.close().closeAllConnections(),
  };
}
