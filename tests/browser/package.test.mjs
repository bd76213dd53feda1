// The package, installed outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT, scratch } from '../docs.mjs';
import { open, serve, shows } from './support.mjs';

const MAIN = `import { designSpectrum, init } from 'zhenpu';
await init();
export const alpha = designSpectrum({ acceleration: 0.2, siteClass: 'II', group: 2 }, [1]).alpha[0]?.toFixed(4);
console.log(alpha);
// @ts-expect-error There is no such class.
export const wrong = () => designSpectrum({ acceleration: 0.2, siteClass: 'V', group: 2 }, [1]);
`;
const APP = {
  'package.json': '{ "type": "module", "private": true }',
  'main.js': MAIN,
  'typed.ts': MAIN,
  'index.html': `<html lang="en"><zhenpu-spectrum period="0.3"></zhenpu-spectrum><p></p>
    <script type="module">import 'zhenpu/embed'; import { alpha } from './main.js'; document.querySelector('p').textContent = 'got ' + alpha;</script>`,
};

const run = (cwd, command, ...parameters) =>
  execFileSync(command, parameters, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32' && command === 'npm',
  });

const SOURCES = {
  'npm pack': (t) => {
    const folder = scratch(t);
    return join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim());
  },
  // A repository of the tree as it stands, committed or not.
  'a git URL': (t) => {
    const folder = scratch(t);
    for (const path of ['package.json', 'package-lock.json', 'pkg', '.gitignore'])
      cpSync(join(ROOT, path), join(folder, path), { recursive: true });
    for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Copy']])
      run(
        folder,
        'git',
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.org',
        '-c',
        'commit.gpgsign=false',
        ...step,
      );
    return `git+${pathToFileURL(folder)}`;
  },
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`from ${name}, it works in Node, with its types, and in Vite`, async (t) => {
    const app = scratch(t, APP);
    const tool = (path, ...parameters) => run(app, process.execPath, join(ROOT, 'node_modules', path), ...parameters);
    run(app, 'npm', 'install', '--offline', '--no-audit', '--no-fund', '--allow-git=all', source(t));
    assert.equal(run(app, process.execPath, 'main.js').trim(), '0.0701');
    tool('typescript/bin/tsc', '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'typed.ts');
    tool('vite/bin/vite.js', 'build', '--target', 'es2022');
    const page = await open(t, await serve(t, { folder: join(app, 'dist') }));
    await page.getByText('got 0.0701').waitFor();
    await shows(page.locator('zhenpu-spectrum'), '0.1600');
  });
}
