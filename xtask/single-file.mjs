// Writes the application as one HTML file: node xtask/single-file.mjs [zhenpu.html]
import { readFileSync, writeFileSync } from 'node:fs';

/** @type {(path: string) => string} */
const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

const [output = 'zhenpu.html'] = process.argv.slice(2);
// Either sequence would end the script element early. Both occur only in strings and patterns.
const script = read('pkg/zhenpu.app.js').replace(/<(?=!--|\/script)/gi, '\\x3C');
writeFileSync(
  output,
  read('index.html').replace('<script src="pkg/zhenpu.app.js">', () => `<script>${script}`),
);
console.log(`Wrote ${output}.`);
