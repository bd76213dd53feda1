// Finds Chromium or Chrome: CHROMIUM, then PATH, then the usual folders. Run by itself, it fails if there is none.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

export const chromiumPath = process.env.CHROMIUM ?? [...onPath, ...INSTALLED].find(existsSync);

if (process.argv[1] === fileURLToPath(import.meta.url) && !chromiumPath) process.exit(1);
