// Real documentation sites, built from the recipes of docs/embedding.md.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ROOT, exampleFile, scratch } from '../docs.mjs';
import { open, serve, shows } from './support.mjs';

const SCRIPT = readFileSync(join(ROOT, 'pkg/zhenpu.embed.js'));
const BUILDING = '<zhenpu-building storeys="G&#9;h&#9;K&#10;1000&#9;4&#9;100000"></zhenpu-building>';
const PAGES = {
  'docs/index.md': `${exampleFile('md', 'docs/index.md')}\n[Onward](second.md)\n`,
  'docs/second.md': `# Second\n\n${BUILDING}\n\n<zhenpu-motion seed="3"></zhenpu-motion>\n`,
};

/** Types, follows a link and comes back, all without a page load. */
async function browse(t, address) {
  const page = await open(t, address);
  const spectrum = page.locator('zhenpu-spectrum');
  await shows(spectrum, '0.0701');
  await page.evaluate(() => (window.sameDocument = true));
  await spectrum.locator('#period').pressSequentially('n/sp');
  assert.match(await spectrum.locator('#period').inputValue(), /n\/sp/);
  await page.getByRole('link', { name: 'Onward' }).click();
  await shows(page.locator('zhenpu-building'), '160.0');
  await shows(page.locator('zhenpu-motion'), 'Seed 3');
  await page.goBack();
  await shows(spectrum, '0.0701');
  assert.ok(await page.evaluate(() => window.sameDocument));
}

test('MkDocs Material with instant navigation', async (t) => {
  const folder = scratch(t, { ...PAGES, 'docs/zhenpu.embed.js': SCRIPT });
  const address = await serve(t, { folder: join(folder, 'site') });
  const python = join(ROOT, 'target/sites-venv', process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
  const input = exampleFile('yaml', 'mkdocs.yml').replace('https://example.org', address);
  execFileSync(python, ['-m', 'mkdocs', 'build', '--quiet', '--config-file', '-'], {
    cwd: folder,
    input,
    stdio: 'pipe',
  });
  await browse(t, `${address}/`);
});

test('VitePress', async (t) => {
  const config = 'docs/.vitepress/config.mjs';
  // Inside the checkout, so that it finds Vue.
  const folder = scratch(
    t,
    { ...PAGES, 'docs/public/zhenpu.embed.js': SCRIPT, [config]: exampleFile('js', config) },
    join(ROOT, 'target'),
  );
  execFileSync(process.execPath, [join(ROOT, 'node_modules/vitepress/bin/vitepress.js'), 'build', 'docs'], {
    cwd: folder,
    stdio: 'pipe',
  });
  await browse(t, await serve(t, { folder: join(folder, 'docs/.vitepress/dist') }));
});
