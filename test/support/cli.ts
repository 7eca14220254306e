import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { LocalStore } from '../../lib/store/local-store.ts';
import { scratchFolder } from './factories.ts';
import { csvOf, parseJsonl } from './statements.ts';

export const CLI = resolve('dist/cli/main.js');

/** Node reads extra certificates at every start, and no test server has one. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** A user in an empty folder, with the built command. */
export function terminal(env = {}) {
  const folder = scratchFolder();
  const start = (args, more = {}) => {
    const child = spawn(process.execPath, [CLI, ...args], {
      cwd: folder,
      env: { ...ENV, ...env, ...more.env },
    });
    child.stdin.end(more.input ?? '');
    let [out, err] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => (out += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (err += text));
    const done = new Promise((finish) => child.on('close', (code) => finish({ code, out, err })));
    return { child, done };
  };
  const run = (args, more) => start(args, more).done;
  return {
    folder,
    store: new LocalStore(join(folder, 'spendsort-data')),
    start,
    run,
    write(name, content) {
      writeFileSync(join(folder, name), Array.isArray(content) ? csvOf(content) : content);
      return name;
    },
    ledger: async () => parseJsonl((await run(['export', '--format', 'jsonl'])).out),
  };
}
