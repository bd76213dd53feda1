// Times an embedded calculator's first result in a new Chromium profile, for embed.py.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { chromiumPath } from '../tests/browser/find-chromium.mjs';

const folder = mkdtempSync(join(tmpdir(), 'zhenpu-'));
const file = join(folder, 'embed.html');
writeFileSync(
  file,
  `<!doctype html><meta charset="utf-8"><script>addEventListener('change', () => requestAnimationFrame(() => (window.first ??= performance.now())))</script>
  <script src="${new URL('../pkg/zhenpu.embed.js', import.meta.url)}"></script><zhenpu-spectrum></zhenpu-spectrum>`,
);
const browser = await chromium.launch({
  executablePath: chromiumPath,
  args: ['--disable-background-networking', '--disable-component-update'],
});
const times = [];
for (let i = 0; i < 7; i++) {
  const page = await browser.newPage();
  // The browser's own start is not the page's.
  await page.waitForTimeout(1000);
  await page.goto(pathToFileURL(file).href);
  times.push(await (await page.waitForFunction(() => window.first, null, { polling: 200 })).jsonValue());
  await page.close();
}
await browser.close();
rmSync(folder, { recursive: true });
console.log(JSON.stringify(times));
