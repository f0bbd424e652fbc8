// For the tests of programs, servers and journals as models.
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';

export const countUp = (count) => Float64Array.from({ length: count }, (_, i) => i);
export const squares = (count) => Array.from({ length: count }, (_, i) => i * i);

/** All that a model delivers, in the order of the points. Each value has to come once. */
export async function valuesOf(model, points, s = 1, signal?) {
  const all = [];
  let delivered = 0;
  const deliver = (first, values, outputs) => {
    values.forEach((value, i) => (all[first * outputs + i] = value));
    delivered += values.length / outputs;
  };
  await model.evaluate(points, s, deliver, signal);
  expect(delivered).toBe(points.length / s);
  return all;
}

/** A zombie has ended, and only waits for its parent to notice. */
export function isRunning(pid) {
  const { stdout, error } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid).trim()], { encoding: 'utf8' });
  if (error) throw error;
  return /^\s*[^Z\s]/.test(stdout);
}

/** Replies as UM-Bridge's Python server does. `replies` replaces some of them, by path, with [status, text, headers]. */
export async function standIn(replies = {}) {
  const all = {
    '/Info': () => [200, '{"protocolVersion": 1.0, "models": ["forward"]}'],
    '/ModelInfo': () => [200, '{"support": {"Evaluate": true, "Gradient": false}}'],
    '/InputSizes': () => [200, '{"inputSizes": [2, 1] }'],
    '/OutputSizes': () => [200, '{"outputSizes": [1, 1] }'],
    '/Evaluate': ({ input: [[a, b], [c]], config: { scale = 1 } }) => [
      200,
      `{"output": [[${a * b}], [${scale * c}]] }`,
    ],
    ...replies,
  };
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = request.method === 'POST' ? await json(request) : undefined;
    requests.push({ path: request.url, body });
    const reply = all[request.url.slice(request.url.lastIndexOf('/'))];
    const [status, text, headers] = (await reply(body, request)) ?? [];
    if (status) response.writeHead(status, { 'content-type': 'text/plain', ...headers }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => void server.close().closeAllConnections();
  onTestFinished(close);
  return { umbridge: `http://127.0.0.1:${server.address().port}`, requests, close };
}
