import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { FROM_DISK, calculator, download, open, shows, upload } from './support.mjs';

const HOSTILE = '<img src=x onerror="document.title=1">';

async function report(page, name) {
  await page.getByRole('button', { name, exact: true }).click();
  return page.locator('article[aria-busy=false]').innerText();
}

test('one click gives the inputs, standards, working, verdicts, seeds and version, in either language', async (t) => {
  const page = await open(t);
  const motion = await calculator(page, 'zhenpu-motion', 'Artificial motions');
  await motion.locator('#seed').fill('77');
  await shows(motion, 'Seed 77');
  await calculator(page, 'zhenpu-spectrum', 'Spectrum');
  await page.locator('zhenpu-project #siteClass').selectOption('III');
  const english = await report(page, 'Report');
  for (const part of [
    /Zhenpu \d+\.\d+/,
    /GB 50011-2010, Code/,
    /Site class\s+III/,
    /\(0\.55 \/ 1\)0\.9/,
    /Seed 77/,
    /Passes/,
  ])
    assert.match(english, part);
  assert.doesNotMatch(english, /Storey model/, 'an untouched example is left out');
  await page.getByRole('button', { name: '中文' }).click();
  await page.locator('article').getByText('种子 77').waitFor();

  const files = unzipSync((await download(page, page.getByRole('button', { name: '下载 Word' }))).bytes);
  const xml = strFromU8(files['word/document.xml']);
  for (const part of ['抗震计算书', '种子 77', '<w:tbl>', 'Heading1', 'w:w="11906"'])
    assert.ok(xml.includes(part), part);
  assert.equal(
    Object.keys(files).filter((name) => name.endsWith('.png')).length,
    await page.locator('article figure').count(),
  );
  assert.match((await page.pdf({ preferCSSPageSize: true })).toString('latin1'), /MediaBox \[0 0 59[45][.\d]* 84[12]/);
});

test('every section fits the sheet, and one with no result says so', async (t) => {
  const page = await open(t, FROM_DISK);
  await page
    .locator('.project-bar input[type=file]')
    .setInputFiles(upload('a.zhenpu', readFileSync(new URL('../fixtures/version-1.zhenpu', import.meta.url))));
  await page.locator('zhenpu-selection').waitFor();
  await report(page, 'Report');
  for (const box of await page.locator('.report input').all()) await box.check();
  const article = page.locator('article[aria-busy=false]');
  await article.getByRole('heading', { name: '19 Review: Two programs' }).waitFor();
  assert.equal(await article.getByText('This section has no result').count(), 1);
  assert.deepEqual(
    await article
      .locator('table')
      .evaluateAll((tables) =>
        tables.filter((table) => table.offsetWidth > 661).map((table) => table.rows[0].innerText),
      ),
    [],
  );
});

test('names that look like markup or formulas stay text in the page, SVG, CSV and report', async (t) => {
  const page = await open(t);
  await page.getByLabel('Project name').fill(`${HOSTILE}\u0007`);
  const building = await calculator(page, 'zhenpu-building', 'Storey model');
  await building
    .locator('#storeys')
    .fill(`Floor\tG\th\tK\n${HOSTILE.replaceAll('"', '')}\t900\t3\t1e5\n=1+1\t900\t3\t2e5`);
  await shows(building, '<img src=x');
  assert.match((await download(page, building.getByRole('button', { name: 'CSV' }).nth(1))).text, /\n'=1\+1,/);

  const selection = await calculator(page, 'zhenpu-selection', 'Records');
  await selection.locator('#modes').fill('1 0.9 0.9');
  await selection.locator('#count').selectOption('3');
  await selection.locator('#fill').uncheck();
  const record = (seed) =>
    `Time (s),Acceleration (gal)\n${Array.from({ length: 900 }, (_, i) => `${(i / 50).toFixed(2)},${(80 * Math.sin(seed * i * i)).toFixed(3)}`).join('\n')}`;
  await selection
    .locator('input[type=file]')
    .first()
    .setInputFiles([upload(`${HOSTILE}.csv`, record(1)), upload('=1+1.csv', record(2)), upload('c.csv', record(3))]);
  await shows(selection, '=1+1');
  const svg = (await download(page, selection.getByRole('button', { name: 'SVG' }))).text;
  assert.ok(
    svg.includes('&lt;img') && !svg.includes('<img'),
    svg
      .match(/<text[^]*?<\/text>/g)
      .slice(-9)
      .join(),
  );

  assert.ok((await report(page, 'Report')).includes(HOSTILE));
  const xml = strFromU8(
    unzipSync((await download(page, page.getByRole('button', { name: 'Download Word' }))).bytes)['word/document.xml'],
  );
  assert.ok(xml.includes('&lt;img') && !xml.includes('<img') && !xml.includes('\u0007'));
  assert.deepEqual([await page.locator('img').count(), await page.title()], [0, 'Zhenpu · Seismic calculator']);
});
