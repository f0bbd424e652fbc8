import { expect, test, vi } from 'vitest';
import { countUp, standIn, valuesOf } from '../../../test/models.ts';
import { connectUmbridge } from './umbridge.ts';

const modelAt = async (options, jobs = 1) => (await connectUmbridge(options)).model(3, jobs);
const POINT = Float64Array.of(0.5, 0.25, 1 / 3);

test('the vectors are joined in order, with every digit, and the config goes with each request', async () => {
  const { umbridge, requests } = await standIn();
  const model = await modelAt({ umbridge: `${umbridge}/lab/`, config: '{"scale": 2}' });
  expect(await valuesOf(model, POINT, 3)).toEqual([0.125, 2 / 3]);
  const body = { name: 'forward', config: { scale: 2 } };
  expect(requests).toEqual([
    { path: '/lab/Info' },
    { path: '/lab/ModelInfo', body: { name: 'forward' } },
    { path: '/lab/InputSizes', body },
    { path: '/lab/OutputSizes', body },
    { path: '/lab/Evaluate', body: { ...body, input: [[0.5, 0.25], [1 / 3]] } },
  ]);
});

test('as many requests run at once as there are jobs, and their replies may come in any order', async () => {
  const waiting = [];
  let most = 0;
  const evaluate = ({ input }) =>
    new Promise((resolve) => {
      most = Math.max(
        most,
        waiting.unshift(() => resolve([200, `{"output": [[${input[1]}], [0]]}`])),
      );
      if (waiting.length === 12) setTimeout(() => waiting.splice(0).forEach((reply) => reply()), 20);
    });
  const model = await modelAt(await standIn({ '/Evaluate': evaluate }), 12);
  const expected = Array.from({ length: 24 }, (_, i) => [3 * i + 2, 0]).flat();
  expect(await valuesOf(model, countUp(72), 3)).toEqual(expected);
  expect(most).toBe(12);
});

const AT = String.raw`at x = \(0.5, 0.25, 0.3333333333333333\)`;

test.each([
  [
    400,
    '{"error": {"type": "InvalidInput", "message": "Bad length!"}}',
    `"InvalidInput" ${AT}[^]*Bad length!`,
  ],
  [400, '{"error": {"type": "ModelNotFound", "message": "Gone"}}', `"ModelNotFound" ${AT}[^]*Gone`],
  [500, '500 Internal Server Error\n\nServer got itself in trouble', `status 500 ${AT}[^]*in trouble`],
  [500, '{"output": [[1], [2]]}', `status 500 ${AT}`],
  [200, '{"output": [[nan], [inf]] }', `not finite ${AT}[^]*nan`],
  [200, '{"output":[[null],[1]]}', `not finite ${AT}`],
  [200, '{"output": [[1e999], [1]]}', `protocol ${AT}[^]*1e999`],
  [200, '{"output": [["1"], [2]]}', `protocol ${AT}`],
  [200, '{"output": [[1, 2]]}', String.raw`sizes \[2\] ${AT}, where it had declared \[1,1\]`],
])(
  'the reply %i %s is reported with its point, and the model can be used again',
  async (status, text, pattern) => {
    const replies = [
      [status, text],
      [200, '{"output": [[1.133], [1e-07]] }'],
    ];
    const model = await modelAt(await standIn({ '/Evaluate': () => replies.shift() }));
    await expect(valuesOf(model, POINT, 3)).rejects.toThrow(new RegExp(pattern));
    expect(await valuesOf(model, POINT, 3)).toEqual([1.133, 1e-7]);
  },
);

const reply = (path, text) => ({ [path]: () => [200, text] });
const TWO_MODELS = reply('/Info', '{"protocolVersion": 1.0, "models": ["a", "b"]}');

test.each([
  [TWO_MODELS, {}, /Choose one with --model: "a", "b"/],
  [{}, { model: 'backward' }, /no model "backward", only "forward"/],
  [reply('/Info', '{"protocolVersion": 2.0, "models": ["a"]}'), {}, /version 2 of the protocol/],
  [reply('/Info', '<html>\x1b[2JWelcome'), {}, /protocol when asked for \/Info[^]*\| <html>Welcome/],
  [reply('/ModelInfo', '{"support": {"Evaluate": false}}'), {}, /cannot evaluate/],
  [reply('/InputSizes', '{"inputSizes": [0]}'), {}, /no inputs/],
  [{}, { config: '{level: 2}' }, /--config must be a JSON object/],
  [{}, { umbridge: 'model:4242' }, /must be an address such as/],
])('a start that cannot work says why (%#)', async (replies, options, pattern) => {
  await expect(connectUmbridge({ ...(await standIn(replies)), ...options })).rejects.toThrow(pattern);
});

test('one of several models is chosen by its name', async () => {
  const server = await standIn(TWO_MODELS);
  expect((await connectUmbridge({ ...server, model: 'b' })).identity.name).toBe('b');
});

test('a redirect is not followed', async () => {
  const other = await standIn();
  const server = await standIn({ '/Info': () => [307, '', { location: `${other.umbridge}/Info` }] });
  await expect(connectUmbridge(server)).rejects.toThrow(/redirects/);
  expect(other.requests).toEqual([]);
});

test('a connection that was closed while idle is replaced, and a server that dies is reported', async () => {
  const actions = [
    (socket) => void socket.destroy(),
    () => [200, '{"output": [[1], [2]]}'],
    () => server.close(),
  ];
  const server = await standIn({ '/Evaluate': (_, { socket }) => actions.shift()(socket) });
  const model = await modelAt(server);
  expect(await valuesOf(model, POINT, 3)).toEqual([1, 2]);
  await expect(valuesOf(model, POINT, 3)).rejects.toThrow(
    new RegExp(`no reply ${AT}: it closed the connection`),
  );
});

test('an abort ends a request that is waiting', async () => {
  const server = await standIn({ '/Evaluate': () => undefined });
  const controller = new AbortController();
  const running = valuesOf(await modelAt(server), POINT, 3, controller.signal);
  await vi.waitUntil(() => server.requests.length === 5, 20_000);
  controller.abort(new Error('enough'));
  await expect(running).rejects.toThrow('enough');
});
