// Reads the records of a folder and selects a set, for library.py.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { init, readMotions, selectMotions } from '../pkg/zhenpu.js';

await init();
const [folder] = process.argv.slice(2);
const modes = Array.from({ length: 30 }, (_, i) => {
  const order = 2 * (i >> 1) + 1;
  const mass = 8 / (Math.PI * order) ** 2;
  return { period: (i % 2 ? 2.7 : 3) / order, massX: i % 2 ? 0 : mass, massY: i % 2 ? mass : 0 };
});

const start = performance.now();
const candidates = readdirSync(folder).flatMap((name) => readMotions(readFileSync(join(folder, name)), { name }));
const read = performance.now();
let reports = 0;
selectMotions(
  { spectrum: { acceleration: 0.2, siteClass: 'II', group: 2 }, modes, candidates, count: 7 },
  () => reports++,
);
const [reading, selecting] = [read - start, performance.now() - read].map((milliseconds) => milliseconds / 1000);
// On Linux, maxRSS starts from that of the parent process.
const STATUS = '/proc/self/status';
const kilobytes = existsSync(STATUS)
  ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1])
  : process.resourceUsage().maxRSS;
console.log(JSON.stringify({ reading, selecting, reports, megabytes: kilobytes / 1024 }));
