import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createProgram } from '../../cli/program.ts';
import { configJsonSchema } from '../../lib/config/json-schema.ts';
import { parseConfig } from '../../lib/config/load.ts';
import { MemoryStore } from '../../lib/store/memory-store.ts';
import { CLI, ENV } from '../support/cli.ts';
import { scratchFolder } from '../support/factories.ts';
import { openWorkspace } from '../support/workspace.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(page, 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^ *\`\`\`${language}\n(.*?)^ *\`\`\``, 'gms'))].map(([, block]) => block);
const pagesWith = (language) => PAGES.filter((page) => blocksOf(page, language).length > 0);

/** An empty project in which this checkout is installed. */
function project() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const links = {
    examples: 'examples',
    dist: 'dist',
    'node_modules/spendsort': '.',
    'node_modules/.bin/spendsort': CLI,
  };
  for (const name of ['aws-cdk-lib', 'constructs', '@types']) links[`node_modules/${name}`] = `node_modules/${name}`;
  for (const [link, target] of Object.entries(links)) symlinkSync(resolve(target), join(folder, link));
  const env = { ...ENV, PATH: `${join(folder, 'node_modules/.bin')}:${process.env.PATH}` };
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' });
  return { folder, run };
}

it('npm start prints categorised transactions and their totals, then the path of the report and the command for the app', () => {
  const lines = project()
    .run('sh', '-c', JSON.parse(textOf('package.json')).scripts.start)
    .trim()
    .split('\n');
  expect(lines.filter((line) => /^\w+ +\d{4}-\d\d-\d\d .* groceries/.test(line)).length).toBeGreaterThan(10);
  expect(lines.at(-3)).toMatch(/^Total /);
  expect(textOf(lines.at(-2))).toContain('<html');
  expect(lines.at(-1)).toContain('spendsort serve --store example-data');
});

it.each(pagesWith('sh'))('the commands in %s run', (page) => {
  const { run } = project();
  expect(run('bash', '-euo', 'pipefail', '-c', `${blocksOf(page, 'sh').join('\n')}\necho finished`)).toMatch(
    /finished\n$/,
  );
});

it.each(pagesWith('yaml'))('the configs in %s are valid', async (page) => {
  for (const block of blocksOf(page, 'yaml')) {
    const workspace = await openWorkspace({ store: new MemoryStore() }, await parseConfig(block, page));
    expect(() => workspace.modelFor({ provider: 'openai' })).not.toThrow();
  }
});

it.each(pagesWith('ts'))('the programs in %s compile and run', (page) => {
  const { folder, run } = project();
  const files = blocksOf(page, 'ts').map((block, at) => (writeFileSync(join(folder, `${at}.ts`), block), `${at}.ts`));
  const options = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--types',
    'node',
  ];
  expect(run(process.execPath, resolve('node_modules/typescript/bin/tsc'), ...options, ...files)).toBe('');
  for (const file of files) expect(() => run(process.execPath, file)).not.toThrow();
});

it.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('lists every page in the README', () => {
  expect(PAGES.slice(1).filter((page) => !textOf('README.md').includes(`(${page})`))).toEqual([]);
});

it('documents every command and flag', () => {
  const program = createProgram();
  const names = [program, ...program.commands].flatMap((command) => [
    command.name(),
    ...command.options.map(({ long }) => long),
  ]);
  expect(names.filter((name) => !textOf('docs/cli.md').includes(`\`${name}`))).toEqual([]);
});

it('documents every config key', () => {
  const keys = new Set();
  JSON.stringify(
    configJsonSchema(),
    (name, value) => (name === 'properties' && Object.keys(value).forEach((key) => keys.add(key)), value),
  );
  const manual = PAGES.map(textOf).join('\n');
  expect([...keys].filter((key) => !new RegExp(`[\`.]${key}\\b|\\b${key}:`).test(manual))).toEqual([]);
});

it('ships the schemas that the code gives', () => {
  const folder = scratchFolder();
  execFileSync(process.execPath, ['scripts/generate-schemas.ts', folder]);
  const contents = (from) => readdirSync(from).map((file) => [file, textOf(join(from, file))]);
  expect(contents('schemas')).toEqual(contents(folder));
});
