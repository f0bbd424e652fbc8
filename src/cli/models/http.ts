// One exchange with a server. It is not `fetch`, which gives up after five minutes and follows redirects.
import * as http from 'node:http';
import * as https from 'node:https';

/** Probes keep a router from forgetting a connection that is silent for hours, and find a server that has vanished. */
const KEEP_ALIVE_MS = 60_000;
const MAX_REPLY_LENGTH = 2 ** 26;

export interface Reply {
  status: number;
  text: string;
  location: string | undefined;
}

/** An agent of our own, since the global one can be set to go through a proxy. */
export function agentFor(url: URL): http.Agent {
  const { Agent } = url.protocol === 'https:' ? https : http;
  return new Agent({ keepAlive: true, keepAliveMsecs: KEEP_ALIVE_MS, maxFreeSockets: Infinity });
}

/** A POST if there is a body, and otherwise a GET. It waits for as long as the server takes. */
export function exchange(url: URL, agent: http.Agent, body?: object, signal?: AbortSignal): Promise<Reply> {
  const { request: send } = url.protocol === 'https:' ? https : http;
  const options = body ? { method: 'POST', headers: { 'content-type': 'application/json' } } : {};
  return new Promise((resolve, reject) => {
    let hasReplied = false;
    const request = send(url, { ...options, agent, signal }, (response) => {
      hasReplied = true;
      let text = '';
      response.setEncoding('utf8').on('error', reject);
      response.on('data', (chunk: string) => {
        text += chunk;
        if (text.length > MAX_REPLY_LENGTH) request.destroy(new Error('its reply has no end'));
      });
      response.on('end', () => {
        resolve({ status: response.statusCode ?? 0, text, location: response.headers.location });
      });
    });
    request.on('socket', (socket) => socket.setKeepAlive(true, KEEP_ALIVE_MS));
    request.on('error', (error: NodeJS.ErrnoException) => {
      // A server may close an idle connection just as we use it again. That one request goes over a new one.
      const wasStale =
        request.reusedSocket && !hasReplied && ['ECONNRESET', 'EPIPE'].includes(error.code ?? '');
      if (!wasStale) return reject(error);
      const fresh = agentFor(url);
      exchange(url, fresh, body, signal)
        .finally(() => fresh.destroy())
        .then(resolve, () => reject(error));
    });
    request.end(body && JSON.stringify(body));
  });
}
