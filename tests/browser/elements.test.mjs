import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, serve, shows } from './support.mjs';

const SCRIPT = '<script src="pkg/zhenpu.embed.js"></script>';

const host = async (t, body, headers) => open(t, await serve(t, { pages: { '/index.html': `<!doctype html><html lang="en"><meta charset="utf-8">${body}` }, headers }));

test('attributes are live, results are announced, and keys stay inside', async (t) => {
  const page = await host(t, `${SCRIPT}${SCRIPT}<zhenpu-spectrum acceleration="0.20" site-class="II" group="2" period="1" style="--zhenpu-accent: rgb(1, 2, 3)"></zhenpu-spectrum>`);
  const element = page.locator('zhenpu-spectrum');
  await shows(element, '0.0701');
  const announced = await element.evaluate((spectrum) => new Promise((resolve) => {
    document.addEventListener('change', (event) => resolve(event.detail.alphaMax));
    spectrum.setAttribute('level', 'rare');
  }));
  assert.equal(announced, 0.9);
  assert.equal(await element.locator('polyline[stroke="#1B5FC1"]').first().evaluate((line) => getComputedStyle(line).stroke), 'rgb(1, 2, 3)');
  await element.evaluate((spectrum) => spectrum.setAttribute('lang', 'zh'));
  await shows(element, '地震影响系数曲线');

  await page.evaluate(() => ['keydown', 'keypress', 'keyup'].forEach((type) => addEventListener(type, () => (document.title = 'leaked'))));
  await element.locator('#damping').press('n');
  assert.notEqual(await page.title(), 'leaked');
  await element.evaluate((spectrum) => ['damping', 'site-class'].forEach((name, i) => spectrum.setAttribute(name, ['0.05', 'V'][i])));
  await element.locator('#siteClass-message').getByText('“V”').waitFor();
});

test('the shear and motion elements take the options of the API', async (t) => {
  const storeys = JSON.stringify([{ weight: 1000, shear: 17, weak: true }]);
  const page = await host(t, `${SCRIPT}<zhenpu-shear acceleration="0.1" period="8" torsion storeys='${storeys}'></zhenpu-shear>
    <zhenpu-motion seed="3" dt="0.02" duration="40" envelope='{"t1":2}'></zhenpu-motion>`);
  await shows(page.locator('zhenpu-shear'), '1.840%');
  await shows(page.locator('zhenpu-motion'), 'Seed 3');
  assert.deepEqual(await page.locator('zhenpu-motion').evaluate(({ result }) => [result.envelope.t1, result.components[0].acceleration.length]), [2, 2001]);
});
