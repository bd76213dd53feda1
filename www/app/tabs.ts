// The application's tabs, in the order of the work, and the worked example that each opens on.
import type { Text } from '../generated/types.js';
import { app } from '../wording/app.js';

export interface Page {
  tag: string;
  title: Text;
  example?: Record<string, string>;
}

export interface Tab {
  title: Text;
  pages: Page[];
}

/** An invented 18-storey block whose lowest storeys fall a little short. */
const EXAMPLE_SHEARS = [6350, 6240, 6070, 5860, 5620, 5370, 5110, 4860, 4600, 4340, 4070, 3780, 3460, 3090, 2650, 2130, 1520, 800];
const EXAMPLE_STOREYS = EXAMPLE_SHEARS.map((shear, i) => `${i + 1}\t${i === 0 ? 13500 : i === 17 ? 9800 : 12000}\t${shear}`).reverse();

export const TABS: Tab[] = [
  { title: app.spectrum, pages: [{ tag: 'zhenpu-spectrum', title: app.spectrum, example: { period: '1.0, 0.3, 2.5' } }] },
  { title: app.shear, pages: [{ tag: 'zhenpu-shear', title: app.shear, example: { period: '3.6', storeys: ['No.\tG (kN)\tV (kN)', ...EXAMPLE_STOREYS].join('\n') } }] },
  { title: app.motions, pages: [{ tag: 'zhenpu-motion', title: app.synthesis }, { tag: 'zhenpu-match', title: app.matching }] },
  { title: app.records, pages: [{ tag: 'zhenpu-selection', title: app.selection }, { tag: 'zhenpu-record', title: app.library }] },
];
