// Each limit of docs/api.md, on it and just past it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as zhenpu from '../pkg/zhenpu.js';

await zhenpu.init();

const site = { acceleration: 0.2, siteClass: 'II', group: 2 };
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const motion = (count, seed = 1) => ({ dt: 0.02, acceleration: Float64Array.from({ length: count }, (_, i) => Math.sin(seed * i * i)) });
const quick = { spectrum: site, seed: 1, dt: 0.02, periodRange: [0.5, 1], method: 'guideline' };
const modes = (count) => times(count, (i) => ({ period: 2 / (1 + i / 20), massX: 0.9 / count, massY: 0.9 / count }));

const LIMITS = {
  'bytes in a file': [64 * 2 ** 20, (count) => zhenpu.readText(new Uint8Array(count).fill(49))],
  'samples in a record': [2_000_000, (count) => zhenpu.responseSpectrum(motion(count), [1])],
  'periods in a call': [20_000, (count) => zhenpu.responseSpectrum(motion(200), times(count, (i) => 0.1 + i / 5000))],
  'seconds of a motion': [300, (duration) => zhenpu.synthesize({ ...quick, method: 'refined', duration })],
  'motions in a batch': [30, (count) => zhenpu.synthesizeBatch({ ...quick, duration: 19 }, count)],
  'records in a library': [5000, (count) => zhenpu.selectMotions({ spectrum: site, modes: modes(1), count: 3, fill: false, candidates: times(count, (i) => motion(100, i + 1)) })],
  storeys: [500, (count) => zhenpu.analyseBuilding({ spectrum: site, storeys: times(count, () => ({ weight: 1000, height: 3, stiffness: 1e8 })) })],
  modes: [1500, (count) => zhenpu.assessMotion({ spectrum: site, modes: modes(count), motion: motion(500) })],
  'layers in a log': [1000, (count) => zhenpu.classifySite(times(count, () => ({ thickness: 0.1, velocity: 300 })))],
};

for (const [name, [limit, call]] of Object.entries(LIMITS)) {
  test(`${limit} ${name} are taken, and one more is refused`, () => {
    assert.ok(call(limit));
    assert.throws(() => call(limit + 1), { code: 'too-large' });
  });
}
