import assert from 'node:assert/strict';
import { test } from 'node:test';
import { calculator, open, shows } from './support.mjs';

/** The published two-storey example: 78.44 kN at the base under αmax 0.08 and Tg 0.40 s. */
const TABLE = '层号\t重量(kN)\t层高(m)\t刚度(kN/m)\t受剪承载力\n2\t1200\t4\t11968\t150\n1\t1200\t4\t11968\t220';

async function model(t) {
  const page = await open(t);
  await page.locator('zhenpu-project #acceleration').selectOption('0.1');
  const building = await calculator(page, 'zhenpu-building', 'Storey model');
  await building.locator('#storeys').fill(TABLE);
  await building.locator('#method').selectOption('srss');
  return { page, building };
}

test('a pasted table gives the drift verdict, and feeds the other calculators', async (t) => {
  const { page, building } = await model(t);
  await shows(building, 'The drifts are within their limits');
  const { storeys, elastic } = await building.evaluate((element) => element.result);
  assert.ok(Math.abs(storeys[0].shear / 78.44 - 1) < 0.005);
  assert.ok(Math.abs(elastic[0].driftRatio / (78.44 / 11968 / 4) - 1) < 0.005);
  await building.locator('#system').selectOption('wall');
  await shows(building, /Fails: .*storey 1/);

  await building.locator('#storeys').fill(TABLE.replace('11968\t220', '1l968\t220'));
  await building
    .locator('#storeys-message')
    .getByText(/3.*4.*1l968/)
    .waitFor();
  await building.locator('#storeys').fill(TABLE.replace('\n2\t', '\n3\t').replace('\n1\t', '\n2\t'));
  await shows(building, 'their storey 1 is the one labelled 2');
  await building.locator('#storeys').fill(TABLE);
  await building.getByRole('button', { name: 'Send to minimum shear' }).click();
  await shows(page.locator('zhenpu-shear'), /^3\.2\d\d%$/);
  await calculator(page, 'zhenpu-building', 'Storey model');
  await building.getByRole('button', { name: 'Send to selection' }).click();
  assert.match(await page.locator('zhenpu-selection #modes').inputValue(), /\n1\.0279\d*\t0\.947/);
});

test('the time history, Japan 1981 and CABR 1986 take the same table', async (t) => {
  const { page } = await model(t);
  const history = await calculator(page, 'zhenpu-history', 'Storey model', 'Time history');
  await shows(history, 'Governing V');
  assert.ok(
    await history.evaluate(({ result }) => result.runs.every((run) => Math.abs(run.baseShearRatio - 1) < 0.25)),
  );
  await history.locator('#analysis').selectOption('plastic-rare');
  await shows(history, 'Hysteresis');
  await history.locator('#source').selectOption('motion');
  await history.getByText('There are no motions there yet').waitFor();
  await shows(await calculator(page, 'zhenpu-motion', 'Artificial motions'), 'Seed');
  await calculator(page, 'zhenpu-history', 'Storey model');
  await shows(history, 'Hysteresis');
  assert.equal(await history.evaluate(({ result }) => result.runs.length), 1);

  await shows(await calculator(page, 'zhenpu-japan', 'Storey model', 'Japan 1981'), '480.0');
  await shows(await calculator(page, 'zhenpu-cabr', 'Storey model', 'CABR 1986 (historical)'), 'no basis for design');
});

test('each task on members gives its figure', async (t) => {
  const member = await calculator(await open(t), 'zhenpu-member', 'Storey model', 'Members');
  await shows(member, '-408');
  await member.getByRole('button', { name: 'Share a shear' }).click();
  await member.locator('#shortEdges').fill('1');
  await shows(member, '345.0');
  await member.getByRole('button', { name: 'Gravity value' }).click();
  await member.locator('#archiveLive').fill('1000');
  await shows(member, '6800');
  await member.getByRole('button', { name: 'Long spans' }).click();
  await shows(member, /^50$/);
});
