// Each limit of docs/api.md, on it and just past it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as zhenpu from '../pkg/zhenpu.js';

await zhenpu.init();

const site = { acceleration: 0.2, siteClass: 'II', group: 2 };
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const motion = (count, seed = 1) => ({
  dt: 0.02,
  acceleration: Float64Array.from({ length: count }, (_, i) => Math.sin(seed * i * i)),
});
const quick = { spectrum: site, seed: 1, dt: 0.02, periodRange: [0.5, 1], method: 'guideline' };
const modes = (count) => times(count, (i) => ({ period: 2 / (1 + i / 20), massX: 0.9 / count, massY: 0.9 / count }));

const LIMITS = {
  'bytes in a file': [64 * 2 ** 20, (count) => zhenpu.readText(new Uint8Array(count).fill(49))],
  'samples in a record': [2_000_000, (count) => zhenpu.responseSpectrum(motion(count), [1])],
  'periods in a call': [
    20_000,
    (count) =>
      zhenpu.responseSpectrum(
        motion(200),
        times(count, (i) => 0.1 + i / 5000),
      ),
  ],
  'seconds of a motion': [300, (duration) => zhenpu.synthesize({ ...quick, method: 'refined', duration })],
  'motions in a batch': [30, (count) => zhenpu.synthesizeBatch({ ...quick, duration: 19 }, count)],
  'records in a library': [
    5000,
    (count) =>
      zhenpu.selectMotions({
        spectrum: site,
        modes: modes(1),
        count: 3,
        fill: false,
        candidates: times(count, (i) => motion(100, i + 1)),
      }),
  ],
  storeys: [
    500,
    (count) =>
      zhenpu.analyseBuilding({
        spectrum: site,
        storeys: times(count, () => ({ weight: 1000, height: 3, stiffness: 1e8 })),
      }),
  ],
  modes: [1500, (count) => zhenpu.assessMotion({ spectrum: site, modes: modes(count), motion: motion(500) })],
  'layers in a log': [1000, (count) => zhenpu.classifySite(times(count, () => ({ thickness: 0.1, velocity: 300 })))],
};

for (const [name, [limit, call]] of Object.entries(LIMITS)) {
  test(`${limit} ${name} are taken, and one more is refused`, () => {
    assert.ok(call(limit));
    assert.throws(() => call(limit + 1), { code: 'too-large' });
  });
}

const MB = 2 ** 20;
const tooLarge = (call) => assert.throws(call, { code: 'too-large' });

test('many files are limited together, but a folder with WZQ and WMASS opens whatever else it holds', () => {
  const bytes = new Uint8Array(64 * MB).fill(49);
  const others = times(40, (i) => ({ name: `job/${i}.out`, bytes }));
  const pair = ['wzq.out', 'wmass.out'].map((name) => ({
    name: `job/${name}`,
    bytes: readFileSync(new URL(`fixtures/two-towers/${name}`, import.meta.url)),
  }));
  tooLarge(() => zhenpu.readStructure(others));
  tooLarge(() => zhenpu.readStructure([...pair, ...times(40, () => ({ name: 'WZQ.OUT', bytes }))]));
  tooLarge(() => zhenpu.readStructure([...pair, ...times(20_000, () => others[0])]));
  assert.deepEqual(zhenpu.readStructure([...others, ...pair]), zhenpu.readStructure(pair));
});

test('one long line is refused by every table reader', () => {
  const readers = ['readStoreyTable', 'readShearTable', 'readModeTable', 'readBorehole', 'readSpectrumTable'];
  for (const line of ['1,'.repeat(32 * MB), '1,'.repeat(8 * MB), '1 '.repeat(8 * MB)]) {
    for (const reader of readers) tooLarge(() => zhenpu[reader](line));
  }
});

test('the lists and names of one call are limited together', () => {
  const longest = motion(2_000_000);
  const building = { spectrum: site, storeys: [{ weight: 1000, height: 3, stiffness: 1e5 }] };
  tooLarge(() => zhenpu.analyseHistory({ building, motions: times(400, () => longest) }));
  const line = { name: '', x: longest.acceleration, y: longest.acceleration };
  const axis = { label: '' };
  tooLarge(() => zhenpu.drawChart({ width: 400, height: 300, x: axis, y: axis, lines: times(200, () => line) }));
  const named = { ...motion(100), event: 'e'.repeat(MB) };
  tooLarge(() =>
    zhenpu.selectMotions({ spectrum: site, modes: modes(1), count: 3, candidates: times(5000, () => named) }),
  );
});
