import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { ROOT, scratch } from '../docs.mjs';
import { FROM_DISK, calculator, copied, download, open, serve, shows, upload } from './support.mjs';

/** Every later release must open it. It is never written again. */
const VERSION_1 = readFileSync(new URL('../fixtures/version-1.zhenpu', import.meta.url));

const damping = (page) => page.locator('zhenpu-project #damping');
const openFile = (page, bytes) =>
  page.locator('.project-bar input[type=file]').setInputFiles(upload('a.zhenpu', bytes));
const saved = async (page) => (await download(page, page.getByRole('button', { name: 'Save file' }))).bytes;
const parsed = (bytes) => JSON.parse(gunzipSync(bytes));
const holds = (page, value) =>
  page.waitForFunction(
    (expected) =>
      document.querySelector('zhenpu-app').shadowRoot?.querySelector('zhenpu-project')?.getValues().damping ===
      expected,
    value,
  );

/** Opening the list stores what is pending. */
async function recent(page) {
  const button = page.getByRole('button', { name: 'Recent' });
  await button.click();
  await page.locator('.recent').waitFor();
  const names = await page.locator('.recent button').allTextContents();
  await button.click();
  return names;
}

async function samples(page) {
  const motion = await calculator(page, 'zhenpu-motion', 'Artificial motions', 'Synthesise');
  await shows(motion, 'Seed');
  return motion.evaluate(({ result }) => [...result.components[0].acceleration]);
}

test('a project comes back from its autosave, its file and its link', async (t) => {
  const page = await open(t);
  await damping(page).fill('4%');
  const first = await samples(page);
  const [file, link] = [await saved(page), await copied(page, page.getByRole('button', { name: 'Copy link' }))];
  await recent(page);
  await page.reload();
  assert.deepEqual([await samples(page), await damping(page).inputValue()], [first, '4%']);

  const other = await open(t);
  await openFile(other, file);
  await holds(other, '4%');
  assert.deepEqual(await samples(other), first);
  assert.deepEqual(parsed(await saved(other)), parsed(file));
  assert.deepEqual(await samples(await open(t, link)), first);
});

test('a version 1 file opens whole, and shows its own samples', async (t) => {
  const page = await open(t);
  const { site, calculators, records } = parsed(VERSION_1);
  await openFile(page, VERSION_1);
  await holds(page, site.damping);
  const bytes = Buffer.from(
    calculators['zhenpu-motion'].kept.done.result.components[0].acceleration.$float64,
    'base64',
  );
  assert.deepEqual(await samples(page), [...new Float64Array(Uint8Array.from(bytes).buffer)]);
  await shows(await calculator(page, 'zhenpu-match', 'Artificial motions', 'Match a record'), 'Working');
  await shows(
    await calculator(page, 'zhenpu-selection', 'Records', 'Select a set'),
    'An earlier version saved this set',
  );
  assert.equal(await page.locator('zhenpu-selection').evaluate(({ result }) => result.ok), false);
  await shows(await calculator(page, 'zhenpu-history', 'Storey model', 'Time history'), 'Working');
  const again = parsed(await saved(page));
  const within = (whole, part) =>
    Object.entries(part).forEach(([name, value]) => assert.deepEqual(whole[name], value, name));
  within(again.site, site);
  for (const [tag, { values, kept }] of Object.entries(calculators)) {
    within({ ...again.site, ...again.calculators[tag].values }, values);
    within(again.calculators[tag].kept, kept);
  }
  assert.deepEqual(again.records, records);
});

test('a saved set stands without its records, until an input changes', async (t) => {
  const page = await open(t);
  await openFile(page, gzipSync(JSON.stringify({ ...parsed(VERSION_1), records: [], page: 'zhenpu-selection' })));
  await shows(page.locator('zhenpu-selection'), 'Working');
  await damping(page).fill('0.02');
  await page.locator('zhenpu-selection .results[inert]').waitFor();
});

test('a damaged or newer project is refused, and overwrites nothing', async (t) => {
  const page = await open(t);
  await damping(page).fill('0.03');
  const flipped = Buffer.from(VERSION_1);
  flipped[5000] ^= 1;
  const changed = (changes) => gzipSync(JSON.stringify({ ...parsed(VERSION_1), ...changes }));
  const refusals = [
    [flipped, 'damaged'],
    [VERSION_1.subarray(0, -9), 'damaged'],
    ['', 'damaged'],
    [changed({ site: { damping: 5 } }), 'damaged'],
    [changed({ version: 2, product: '9.0' }), 'newer Zhenpu (9.0)'],
    [gzipSync(Buffer.alloc(2 ** 28 + 1, 32), { level: 1 }), '256 MB'],
  ];
  for (const [bytes, message] of refusals) {
    await openFile(page, bytes);
    await page.getByRole('alert').getByText(message).waitFor();
    await page.getByRole('button', { name: 'Close' }).click();
  }
  const link = await copied(page, page.getByRole('button', { name: 'Copy link' }));
  await page.goto(link.slice(0, -10));
  await page.getByRole('alert').getByText('cut short').waitFor();
  assert.deepEqual([await damping(page).inputValue(), (await recent(page)).length], ['0.03', 1]);
});

test('two tabs keep their own work, and a new project keeps the old', async (t) => {
  const first = await open(t);
  await damping(first).fill('0.01');
  await recent(first);
  const second = await first.context().newPage();
  await second.goto(FROM_DISK);
  await holds(second, '0.01');
  await damping(second).fill('0.06');
  await recent(second);
  await first.reload();
  await holds(first, '0.01');
  for (const [page, name, value] of [
    [first, 'A', '0.02'],
    [second, 'B', '0.03'],
    [first, 'A', '0.04'],
  ]) {
    await page.getByLabel('Project name').fill(name);
    await damping(page).fill(value);
    await recent(page);
  }
  await Promise.all([first.reload(), second.reload()]);
  await Promise.all([holds(first, '0.04'), holds(second, '0.03')]);
  await first.getByRole('button', { name: 'New' }).click();
  await holds(first, '0.05');
  assert.deepEqual(await recent(first), ['Unnamed project', 'A', 'B']);
});

test('a browser that refuses to store says so', async (t) => {
  const page = await open(t, FROM_DISK, {
    prepare: () =>
      (IDBFactory.prototype.open = () => {
        throw new DOMException('', 'SecurityError');
      }),
  });
  await damping(page).fill('0.03');
  await page.getByRole('alert').getByText('not saved by itself').waitFor();
});

test('a hosted copy works offline, and updates with the work intact', async (t) => {
  const script = readFileSync(join(ROOT, 'pkg/zhenpu.app.js'), 'utf8');
  let served = script;
  const pages = {
    get '/pkg/zhenpu.app.js'() {
      return served;
    },
  };
  const page = await open(t, await serve(t, { pages }));
  await damping(page).fill('0.03');
  await recent(page);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => true));
  for (const [content, offline] of [
    [`${script};window.newer = true`, false],
    ['<p>Please log in', false],
    ['', true],
  ]) {
    served = content;
    await page.context().setOffline(offline);
    await page.reload();
    await holds(page, '0.03');
    await shows(page.locator('zhenpu-spectrum'), 'Working');
    assert.ok(await page.evaluate(() => window.newer));
  }
});

test('the single file runs alone', async (t) => {
  const file = join(scratch(t), 'zhenpu.html');
  execFileSync(process.execPath, [join(ROOT, 'xtask/single-file.mjs'), file]);
  assert.equal((await samples(await open(t, pathToFileURL(file).href))).length, 3001);
});
