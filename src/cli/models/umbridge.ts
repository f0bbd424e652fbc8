// A model behind a UM-Bridge server, by version 1.0 of its protocol.
import type { Agent } from 'node:http';
import * as v from 'valibot';
import { InputError, quote } from '../../errors.ts';
import { ModelError, pointName } from '../../estimate/model.ts';
import { agentFor, exchange, type Reply } from './http.ts';
import { ownWords, parseObject, runJobs, type OutsideModel } from './outside.ts';

const SIZES = v.array(v.pipe(v.number(), v.safeInteger(), v.minValue(0)));
const INFO = v.object({ protocolVersion: v.number(), models: v.array(v.string()) });
const MODEL_INFO = v.object({ support: v.object({ Evaluate: v.optional(v.boolean()) }) });
const OUTPUT = v.object({ output: v.array(v.array(v.pipe(v.number(), v.finite()))) });
const ERROR = v.object({ error: v.object({ type: v.string(), message: v.string() }) });

/** Python's server writes nan and inf, which are no JSON, and other servers write null. */
const NOT_FINITE = /^\s*\{\s*"output".*\b(nan|inf|infinity|null)\b/is;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'it closed the connection',
  ENOTFOUND: 'there is no such host',
  EPROTO: 'it does not speak https',
  EMFILE: 'there are too many connections for this machine. Try fewer --jobs',
};

const total = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size, 0);

function parseAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new InputError(
    `--umbridge must be an address such as http://localhost:4242, not ${quote(text)}.`,
    'umbridge',
  );
}

function parseConfig(text: string): object {
  const config = parseObject(text);
  if (config && !Array.isArray(config)) {
    // As the server and a journal get it.
    return JSON.parse(JSON.stringify(config)) as object;
  }
  throw new InputError(
    `--config must be a JSON object, such as '{"level": 2}', not ${quote(text)}.`,
    'config',
  );
}

/** What a reply says that is not the one asked for. */
function complaint({ status, text, location }: Reply, where: string): string {
  const refusal = v.safeParse(ERROR, parseObject(text));
  if (refusal.success) {
    const { type, message } = refusal.output.error;
    return `reported ${quote(type)} ${where}.${ownWords('Its message', message)}`;
  }
  if (status >= 300 && status < 400) {
    return `redirects ${where}, and only the address that you gave is contacted.${ownWords('It names', location ?? '')}`;
  }
  const reply = ownWords('Its reply', text);
  if (status !== 200) return `failed with status ${status} ${where}.${reply}`;
  if (NOT_FINITE.test(text)) return `gave a value that is not finite ${where}.${reply}`;
  return `did not keep to the UM-Bridge protocol ${where}.${reply}`;
}

class Server {
  /** Without any password, for messages and journals. */
  readonly address: string;
  private readonly agent: Agent;

  constructor(private readonly url: URL) {
    this.address = url.origin + url.pathname.replace(/\/+$/, '');
    this.agent = agentFor(url);
  }

  fault(text: string, Kind: typeof InputError = ModelError): InputError {
    return new Kind(`The server at ${this.address} ${text}`, 'umbridge');
  }

  async ask<T>(
    request: { path: string; body?: object; where?: string },
    schema: v.GenericSchema<unknown, T>,
    signal?: AbortSignal,
  ): Promise<T> {
    const { path, body, where = `when asked for ${path}` } = request;
    const url = new URL(this.url);
    url.pathname = url.pathname.replace(/\/+$/, '') + path;
    const reply = await exchange(url, this.agent, body, signal).catch(
      ({ code, message }: NodeJS.ErrnoException) => {
        signal?.throwIfAborted();
        const cause = CAUSES[code ?? ''] ?? (message.trim() || code);
        // This is no property of the point, so the answer must not come to depend on it.
        throw this.fault(`gave no reply ${where}: ${cause}.`, InputError);
      },
    );
    const parsed = v.safeParse(schema, parseObject(reply.text));
    if (reply.status === 200 && parsed.success) return parsed.output;
    throw this.fault(complaint(reply, where));
  }
}

async function chooseModel(server: Server, name: string | undefined, signal?: AbortSignal): Promise<string> {
  const { protocolVersion, models } = await server.ask({ path: '/Info' }, INFO, signal);
  if (protocolVersion !== 1)
    throw server.fault(`has version ${protocolVersion} of the protocol, and we speak 1.0.`);
  if (models.length === 0) throw server.fault('has no models.');
  if (name === undefined ? models.length === 1 : models.includes(name)) return name ?? models[0];
  const names = models.map((model) => JSON.stringify(model)).join(', ');
  throw server.fault(
    name === undefined
      ? `has several models. Choose one with --model: ${names}.`
      : `has no model ${quote(name)}, only ${names}.`,
  );
}

export interface Connection {
  s: number;
  /** Its model, with this many requests at once. It refuses any other dimension than its own. */
  model(s: number, jobs: number): OutsideModel;
  identity: { umbridge: string; name: string; config: object };
}

export async function connectUmbridge(
  options: { umbridge: string; model?: string; config?: string },
  signal?: AbortSignal,
): Promise<Connection> {
  const server = new Server(parseAddress(options.umbridge));
  const config = parseConfig(options.config ?? '{}');
  const name = await chooseModel(server, options.model, signal);
  const { support } = await server.ask({ path: '/ModelInfo', body: { name } }, MODEL_INFO, signal);
  if (!support.Evaluate) throw server.fault(`cannot evaluate its model ${quote(name)}.`);
  const body = { name, config };
  const { inputSizes } = await server.ask(
    { path: '/InputSizes', body },
    v.object({ inputSizes: SIZES }),
    signal,
  );
  const { outputSizes } = await server.ask(
    { path: '/OutputSizes', body },
    v.object({ outputSizes: SIZES }),
    signal,
  );
  const s = total(inputSizes);
  const outputs = total(outputSizes);
  if (s === 0 || outputs === 0)
    throw server.fault(`says that ${quote(name)} has no ${s === 0 ? 'inputs' : 'outputs'}.`);

  async function valuesAt(points: Float64Array, i: number, own: AbortSignal): Promise<Float64Array> {
    let at = i * s;
    const input = inputSizes.map((size) => [...points.subarray(at, (at += size))]);
    const where = `at ${pointName(points, i, s)}`;
    const { output } = await server.ask(
      { path: '/Evaluate', body: { name, input, config }, where },
      OUTPUT,
      own,
    );
    const sizes = output.map(({ length }) => length);
    if (sizes.join() === outputSizes.join()) return Float64Array.from(output.flat());
    throw server.fault(
      `gave outputs of the sizes [${sizes}] ${where}, where it had declared [${outputSizes}].`,
    );
  }

  function model(given: number, jobs: number): OutsideModel {
    if (given !== s) throw server.fault(`has a model with s = ${s}, but --s or --inputs has ${given}.`);
    return {
      evaluate(points, _, deliver, abort, hold) {
        let taken = 0;
        return runJobs({ jobs, signal: abort, letsFinish: hold !== undefined }, () => {
          const i = taken++;
          if (i * s >= points.length) return undefined;
          return async (own) => deliver(i, await valuesAt(points, i, own), outputs);
        });
      },
    };
  }

  return { s, identity: { umbridge: server.address, name, config }, model };
}
