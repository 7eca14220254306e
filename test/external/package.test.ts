import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { scratchFolder } from '../support/factories.ts';
import { useModel } from '../support/model.ts';
import { parseJsonl } from '../support/statements.ts';
import { user, walkThrough } from './journey.ts';

const MINUTES = 60_000;
const root = resolve('.');
const model = useModel();

/** A user's shell knows nothing of this checkout, nor of the Node that its scripts run on. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(?:registry|cache|userconfig))/.test(name)),
  ),
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const install = (cwd, ...specs) => run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);

const PROGRAM = `
import { categorizeExpenses, LocalStore, type CategorizedTransaction, type Store } from 'spendsort';
import { S3Store } from 'spendsort/s3';

export const stores: Store[] = [new LocalStore('data'), new S3Store('bucket', { region: 'us-east-1' })];
const rows: CategorizedTransaction[] = await categorizeExpenses([{ date: '2026-03-14', description: 'STARBUCKS', amount: '-4.50' }]);
// @ts-expect-error An amount is never a number.
export const wrong = () => categorizeExpenses([{ date: '2026-03-14', description: '', amount: -4.5 }]);
console.log(rows[0]?.parent_category);
`;

const APP = `
import { App, Stack } from 'aws-cdk-lib';
import { Spendsort } from 'spendsort/cdk';

const app = new App({ outdir: 'cdk.out' });
new Spendsort(new Stack(app, 'Mine'), 'Spendsort', { alarmEmail: 'owner@example.com' });
app.synth();
`;

const GIT_URL = `git+${pathToFileURL(root).href}`;
const packInto = (folder) =>
  join(folder, run(root, 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1));

it(
  'installs globally from an archive, and says so when given a git URL',
  () => {
    const folder = scratchFolder();
    const globally = (prefix, spec) => install(folder, '--global', '--prefix', join(folder, prefix), spec);
    expect(() => globally('direct', GIT_URL)).toThrow('npm pack GIT_URL');
    globally('packed', packInto(folder));
    expect(run(folder, 'packed/bin/spendsort', 'categories')).toContain('groceries');
  },
  20 * MINUTES,
);

describe.each([
  ['npm pack', packInto],
  ['a git URL', () => GIT_URL],
])('installed from %s', (_, specIn) => {
  let folder, node20, hadCdk;

  function compileAndRun(name, source) {
    writeFileSync(join(folder, `${name}.ts`), source);
    const options = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
    run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options, `${name}.ts`);
    return run(folder, node20, `${name}.js`);
  }

  beforeAll(() => {
    folder = scratchFolder();
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', allowScripts: { node: true } }));
    install(folder, specIn(folder));
    hadCdk = ['aws-cdk-lib', 'aws-cdk', 'constructs', 'cdk-nag'].filter((name) =>
      existsSync(join(folder, 'node_modules', name)),
    );
    install(folder, 'node@20', '@types/node@20', 'aws-cdk-lib', 'constructs');
    node20 = join(folder, 'node_modules/.bin/node');
  }, 20 * MINUTES);

  it('brings no CDK along', () => {
    expect(hadCdk).toEqual([]);
  });

  it('categorises a statement and writes its report on Node 20', () => {
    const spendsort = (...args) => run(folder, node20, 'node_modules/.bin/spendsort', ...args);
    expect(run(folder, node20, '--version')).toMatch(/^v20\./);
    spendsort('init');
    const example = 'node_modules/spendsort/examples/card.csv';
    const lines = readFileSync(join(folder, example), 'utf8').trim().split('\n');
    expect(parseJsonl(spendsort('categorize', example, '--format', 'jsonl'))).toHaveLength(lines.length - 1);
    expect(readFileSync(spendsort('report').trim(), 'utf8')).toContain('<html');
  });

  it('asks a model on Node 20', async () => {
    const args = ['node_modules/.bin/spendsort', 'categorize', 'node_modules/spendsort/examples/checking.csv'];
    const options = { cwd: folder, env: { ...env, ...model.env } };
    const { stdout } = await promisify(execFile)(node20, [...args, '--format', 'jsonl', '--store', 'asked'], options);
    expect(new Set(parseJsonl(stdout).map(({ source }) => source))).toEqual(new Set(['model']));
  });

  it('serves the app on Node 20', () =>
    walkThrough(user([node20, join(folder, 'node_modules/.bin/spendsort')], scratchFolder(), env)));

  it('ships its schemas', () => {
    expect(readdirSync(join(folder, 'node_modules/spendsort/schemas'))).toEqual(readdirSync('schemas'));
  });

  it('imports with its types', () => {
    expect(compileAndRun('program', PROGRAM)).toBe('dining\n');
  });

  it('synthesizes in another CDK app, with the bundle as its code', () => {
    compileAndRun('app', APP);
    const out = join(folder, 'cdk.out');
    expect(readFileSync(join(out, 'Mine.template.json'), 'utf8')).toContain('nodejs24.x');
    expect(readdirSync(out).some((asset) => existsSync(join(out, asset, 'index.mjs')))).toBe(true);
  });
});
