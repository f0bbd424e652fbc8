// What fails any browser test, whenever it happens: a console or script error, an error boundary, a blank page, a NaN,
// or a request to another host.
import { expect } from '@playwright/test';

/** Runs in every frame before the page's own scripts, and reports through the console. */
function watchPage() {
  const NO_NUMBER = /NaN|Infinity|\[object /;
  // A job that throws has its message shown in its card, with nothing in the console.
  const RAW_ERROR =
    /is not (a function|iterable|defined$)|Cannot (read|set|destructure|convert|mix) |Invalid (typed )?array length|call stack/;
  const reported = new Set();
  const report = (fault) => {
    if (!reported.has(fault)) console.error(fault);
    reported.add(fault);
  };
  const checkText = (text) => {
    const index = text?.search(NO_NUMBER) ?? -1;
    if (index >= 0) report(`Not a number: ${text.slice(Math.max(0, index - 60), index + 60)}`);
    if (RAW_ERROR.test(text)) report(`A script error is on show: ${text}`);
  };
  // A tree that is built in place has each of its nodes reported, and one look at each is enough.
  const seen = new Set();
  const checkTree = (node) => {
    if (seen.has(node)) return;
    seen.add(node);
    if (node.nodeType === Node.TEXT_NODE) checkText(node.data);
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches('script, style')) return;
    if (node.matches('[data-failed]')) report(`Error boundary: ${node.textContent}`);
    for (const { value } of node.attributes) checkText(value);
    node.childNodes.forEach(checkTree);
  };

  let hasStarted = false;
  const checkFilled = () => {
    const main = document.querySelector('#root main');
    hasStarted ||= main !== null;
    if (!hasStarted) return;
    const hasView = [...(main?.children ?? [])].some((part) => !part.matches('h1') && part.textContent);
    if (!hasView) report('Blank page: there is no view');
    else if (!main.matches('.embedded') && !document.querySelector('#root > header'))
      report('Blank page: there is no header');
  };

  new MutationObserver((changes) => {
    for (const { type, target, addedNodes, attributeName } of changes) {
      if (type === 'attributes') checkText(target.getAttribute(attributeName));
      if (type === 'characterData') checkText(target.data);
      addedNodes.forEach(checkTree);
    }
    seen.clear();
    checkFilled();
  }).observe(document, { subtree: true, childList: true, characterData: true, attributes: true });

  // A canvas drops a path at its first NaN, and says nothing.
  globalThis.Path2D = new Proxy(Path2D, {
    construct(target, parts) {
      if (typeof parts[0] === 'string') checkText(parts[0]);
      return new target(...parts);
    },
  });
}

/** Lists the faults of every page of a browser context, from now on. */
export async function watchContext(context) {
  const faults = [];
  context.on('weberror', (event) => faults.push(`Script error: ${event.error().stack || event.error()}`));
  context.on('console', (message) => {
    if (message.type() === 'error') faults.push(`${message.text()} (${message.location().url})`);
  });
  // The browser is started so that it finds no other host. A route would stop such requests too, but it turns off
  // the cache.
  context.on('requestfailed', (request) => {
    if (request.failure().errorText === 'net::ERR_NAME_NOT_RESOLVED')
      faults.push(`Requested ${request.url()}`);
  });
  await context.addInitScript(watchPage);
  return faults;
}

/** Answers for one test, and for the `faults` that are listed while it runs. */
export function createGuard(context, faults) {
  const expected = [];
  const check = () =>
    expect(
      faults.filter((fault) => !expected.some((pattern) => pattern.test(fault))),
      'Faults of the page',
    ).toEqual([]);

  return {
    /** Declares faults that the test provokes. Each of them then has to occur. */
    expect: (...patterns) => void expected.push(...patterns),
    /** Fails now, if there has been a fault. */
    check,
    async finish() {
      for (const page of context.pages()) {
        const isBlank = () => page.evaluate(() => document.getElementById('root')?.innerText.trim() === '');
        await expect.poll(isBlank, { message: 'Blank page: it never started', timeout: 5000 }).toBe(false);
      }
      check();
      const absent = () => expected.filter((pattern) => !faults.some((fault) => pattern.test(fault)));
      await expect.poll(absent, { message: 'Expected faults that did not occur', timeout: 2000 }).toEqual([]);
    },
  };
}
