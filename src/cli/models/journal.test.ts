import fs, { copyFileSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { countUp, squares, valuesOf } from '../../../test/models.ts';
import { expectRefusal, ROOT, scratchFolder } from '../../../test/support.ts';
import { CommandModel } from './command.ts';
import { Journal } from './journal.ts';

const SUBJECT = { model: { integrand: 'x[1]^2' }, s: 1 };
const newPath = () => join(scratchFolder(), 'journal');

/** A model that notes the first coordinate of each point that it is asked for. */
function counting(f = (x) => [x * x]) {
  const asked = [];
  const evaluate = async (points, s, deliver) => {
    for (let i = points.length / s - 1; i >= 0; i--) {
      asked.unshift(points[i * s]);
      const y = f(points[i * s]);
      deliver(i, Float64Array.from(y), y.length);
    }
  };
  return { asked, evaluate };
}

async function through(path, model, points, subject = SUBJECT, signal?) {
  const journal = new Journal(path, subject, model);
  try {
    const warnings = await journal.check();
    return { values: await valuesOf(journal, points, subject.s, signal), warnings };
  } finally {
    journal.close();
  }
}

test('a second run asks only for new points, and gets every digit of the old', async () => {
  const path = newPath();
  const f = (x) => [Math.sin(x) * 1e-300, x / 3];
  await through(path, counting(f), Float64Array.of(-0, 1 / 3, 5e-324, 7));
  const model = counting(f);
  const points = Float64Array.of(7, 3, 2, 1 / 3, 0, 3, 5e-324);
  expect((await through(path, model, points)).values).toEqual([...points].flatMap(f));
  expect(model.asked).toEqual([2, 3]);
  expect(existsSync(`${path}.lock`)).toBe(false);
});

test('version 1 opens, with its open batch and its torn last line', async () => {
  const path = newPath();
  copyFileSync(join(ROOT, 'test/journals/version-1.jsonl'), path);
  const model = counting((x) => [x, 0]);
  const points = Float64Array.of(0.1, -2.5e-7, ...[0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8].flatMap((x) => [x, 1]));
  expect(await through(path, model, points, { model: { command: './solver' }, s: 2 })).toEqual({
    values: [1.5, -3, 2.5, 4, 3.5, 1e21, 4.5, 0, 5.5, 0, 0.6, 0, 0.7, 0, 0.8, 0],
    warnings: [],
  });
  expect(model.asked).toEqual([0.6, 0.7, 0.8]);
});

test('a journal that is cut at any byte loses only what was cut, and is whole afterwards', async () => {
  const path = newPath();
  await through(path, counting(), Float64Array.of(11, 12));
  const whole = readFileSync(path, 'utf8');
  for (let length = 0; length <= whole.length; length++) {
    const part = whole.slice(0, length);
    writeFileSync(path, part + ' '.repeat(length % 2 ? 0 : 5000));
    const model = counting();
    expect(await through(path, model, Float64Array.of(11, 12))).toEqual({ values: [121, 144], warnings: [] });
    expect(model.asked).toHaveLength(2 - (part.match(/\]\}/g)?.length ?? 0));
    expect(readFileSync(path, 'utf8')).toBe(whole);
  }
});

test('a damaged line is named and computed again, in a file that an editor has saved', async () => {
  const path = newPath();
  await through(path, counting(), countUp(3));
  writeFileSync(
    path,
    '\ufeff' + readFileSync(path, 'utf8').replace('"y":[1]', '\0\0').replaceAll('\n', '\r\n'),
  );
  const model = counting();
  const { values, warnings } = await through(path, model, countUp(3));
  expect([values, model.asked]).toEqual([squares(3), [1]]);
  expect(warnings).toMatchObject([{ code: 'damaged-journal', message: expect.stringMatching(/^Line 3 /) }]);
});

test('a value that is not finite is passed on, and not kept', async () => {
  const path = newPath();
  const broken = counting((x) => [1 / x]);
  expect((await through(path, broken, countUp(2))).values).toEqual([Infinity, 1]);
  expect((await through(path, counting(), countUp(2))).values).toEqual([0, 1]);
});

test('a first run that gets no value leaves no journal to refuse the next', async () => {
  const path = newPath();
  const broken = counting(() => [NaN]);
  await through(path, broken, countUp(2));
  expect(existsSync(path)).toBe(false);
});

const header = (changes) =>
  JSON.stringify({ format: 'interlace-journal', version: 1, ...SUBJECT, ...changes });

test.each([
  [
    'another model',
    header({ model: { integrand: 'x[1]' } }) + '\n',
    /another model[^]*"x\[1\]"[^]*"x\[1\]\^2"/,
  ],
  ['another dimension', header({ s: 2 }) + '\n{"x":[1', /another model/],
  ['a later version', header({ version: 2 }) + '\n', /version 2.*Update/],
  ['a table', '1,2\n3,4', /is no journal/],
  ['a result', '{\n  "estimate": 1\n}\n', /is no journal/],
  ['notes on the format', `See:\n${header({})}\n`, /is no journal/],
  ['text after many blanks', `${' '.repeat(9000)}text`, /is no journal/],
  ['UTF-16', Buffer.from(header({}), 'utf16le').toString(), /UTF-16/],
])('%s is refused, and left as it is', (_, text, pattern) => {
  const path = newPath();
  writeFileSync(path, text);
  expectRefusal(() => new Journal(path, SUBJECT, counting()), pattern, 'journal');
  expect(readFileSync(path, 'utf8')).toBe(text);
  expect(existsSync(`${path}.lock`)).toBe(false);
});

test('a folder, and a path that leads nowhere, are refused', () => {
  expectRefusal(() => new Journal(scratchFolder(), SUBJECT, counting()), /ordinary file/);
  expectRefusal(() => new Journal(join(newPath(), 'x'), SUBJECT, counting()), /no such file or folder/);
});

test('a second run is refused while the first lives, under any name', () => {
  const path = newPath();
  const open = (name = path) => new Journal(name, SUBJECT, counting());
  const first = open();
  symlinkSync(path, `${path}2`);
  expectRefusal(() => open(`${path}2`), /Another run/);
  first.close();
  for (const holder of [`${process.ppid} ${hostname()}`, '99999999 elsewhere']) {
    writeFileSync(`${path}.lock`, `${holder}\n`);
    expectRefusal(open, /Another run \(process \d+ on .*delete .*journal\.lock/);
  }
  writeFileSync(`${path}.lock`, `99999999 ${hostname()}\n`);
  open().close();
});

/** Makes the disk full for each write that `isRefused`. */
function fillDisk(isRefused) {
  const { writeSync } = fs;
  const spy = vi.spyOn(fs, 'writeSync').mockImplementation((...args) => {
    if (!isRefused(args[1], args[4] + args[3])) return writeSync(...args);
    throw Object.assign(new Error(), { code: 'ENOSPC', syscall: 'write' });
  });
  syncBuiltinESMExports();
  const restore = () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
  onTestFinished(restore);
  return restore;
}

test('a full disk stops the run before the model is asked', async () => {
  const path = newPath();
  const model = counting();
  const makeRoom = fillDisk((_, end) => end > 20_000);
  await through(path, model, countUp(10));
  await expect(through(path, model, countUp(1000))).rejects.toThrow(/disk is full. No value is lost/);
  expect(model.asked).toHaveLength(10);
  makeRoom();
  expect((await through(path, model, countUp(1000))).values).toEqual(squares(1000));
  expect(model.asked).toHaveLength(1000);
});

test('a value that the disk refuses all the same is printed', async () => {
  fillDisk((bytes) => bytes.includes('"y"'));
  const printed = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => printed.mockRestore());
  await expect(through(newPath(), counting(), Float64Array.of(3))).rejects.toThrow(/printed above/);
  expect(printed).toHaveBeenCalledWith('{"x":[3],"y":[9]}\n');
});

describe.skipIf(process.platform === 'win32')('with a command', () => {
  /** The program does `trouble` until the file "mended" exists. Its third batch has the points 5 to 20. */
  function setUp(trouble) {
    const folder = scratchFolder();
    const command = `cd ${folder}; while read x; do [ -e mended ] || { ${trouble}; }; echo $x >> log; echo $((x * x)); done`;
    const subject = { model: { command }, s: 1 };
    const run = (signal?) =>
      through(join(folder, 'journal'), new CommandModel(command), countUp(21), subject, signal);
    return {
      run,
      mend: () => writeFileSync(join(folder, 'mended'), ''),
      computed: () => readFileSync(join(folder, 'log'), 'utf8').trim().split('\n').map(Number),
      async interrupt() {
        const controller = new AbortController();
        const running = run(controller.signal);
        await vi.waitUntil(() => existsSync(join(folder, 'waiting')), 20_000);
        controller.abort(new Error('enough'));
        await expect(running).rejects.toThrow('enough');
      },
    };
  }
  const WAIT_AT_12 = '[ $x != 12 ] || { touch waiting; sleep 60; }';

  test('the lines of an interrupted batch are not computed again', async () => {
    const { run, mend, computed, interrupt } = setUp(WAIT_AT_12);
    await interrupt();
    mend();
    expect((await run()).values).toEqual(squares(21));
    expect(computed()).toEqual([...countUp(21)]);
  });

  test('nor are those before a crash', async () => {
    const { run, mend, computed } = setUp('[ $x != 12 ] || exit 1');
    await expect(run()).rejects.toThrow('x = (12)');
    mend();
    expect((await run()).values).toEqual(squares(21));
    expect(computed()).toEqual([...countUp(21)]);
  });

  test('lines that a dropped one has put out of step are not believed', async () => {
    const { run, mend, interrupt } = setUp(`[ $x != 8 ] || continue; ${WAIT_AT_12}`);
    await interrupt();
    mend();
    expect((await run()).values).toEqual(squares(21));
  });

  test('when one job fails, the values under way are still kept', async () => {
    const path = newPath();
    const command = 'read x || exit; [ $x = 0 ] && exit 1; sleep 0.3; echo 1';
    await expect(through(path, new CommandModel(command, 2), countUp(2))).rejects.toThrow('x = (0)');
    expect(readFileSync(path, 'utf8')).toContain('{"x":[1],"y":[1]}');
  });

  test('an edited script is refused if its values differ, and gets a warning if not', async () => {
    const path = newPath();
    const command = `sh '${path} model.sh'`;
    const run = (body) => {
      writeFileSync(`${path} model.sh`, `while read x; do ${body}; done`);
      return through(path, new CommandModel(command), countUp(5), { model: { command }, s: 1 });
    };
    expect((await run('echo $((x * x))')).warnings).toEqual([]);
    await expect(run('echo $((x + x))')).rejects.toThrow(
      /has changed.*another model: at x = \(4\) it gives 8, not 16/,
    );
    expect((await run('echo $((x*x))')).warnings).toMatchObject([{ code: 'program-changed' }]);
    expect((await run('echo $((x*x))')).warnings).toEqual([]);
  });
});
