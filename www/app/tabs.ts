// The application's tabs, and the worked example that each opens on.
import { TOWER_FIELDS } from '../elements/special-systems.js';
import { BUILDING_FIELDS, CATEGORY_FIELD, STOREY_FIELDS } from '../elements/storey-input.js';
import type { Text } from '../generated/types.js';
import { app } from '../wording/app.js';

export interface Page {
  tag: string;
  title: Text;
  example?: Record<string, string>;
  /** It shows the project's one storey model. */
  sharesModel?: boolean;
}

export interface Tab {
  title: Text;
  pages: Page[];
}

/** An invented 18-storey block whose lowest storeys fall a little short. */
const EXAMPLE_SHEARS = [
  6350, 6240, 6070, 5860, 5620, 5370, 5110, 4860, 4600, 4340, 4070, 3780, 3460, 3090, 2650, 2130, 1520, 800,
];
const EXAMPLE_STOREYS = EXAMPLE_SHEARS.map(
  (shear, i) => `${i + 1}\t${i === 0 ? 13500 : i === 17 ? 9800 : 12000}\t${shear}`,
).reverse();

/** An invented eight-storey frame. */
const EXAMPLE_MODEL = [
  'No.\tG (kN)\th (m)\tK (kN/m)\tVu (kN)',
  ...[
    [8, 6400, 3.3, 640, 3600],
    [7, 7800, 3.3, 720, 5600],
    [6, 7800, 3.3, 800, 7300],
    [5, 7800, 3.3, 880, 8600],
    [4, 8000, 3.3, 960, 9700],
    [3, 8000, 3.3, 1040, 10600],
    [2, 8000, 3.3, 1120, 11400],
    [1, 8800, 4.2, 1100, 11600],
  ].map(([floor, weight, height, stiffness, strength]) =>
    [floor, weight, height, `${stiffness}000`, strength].join('\t'),
  ),
].join('\n');

/** An invented log near the boundary of classes II and III. */
const EXAMPLE_LOG = ['d (m)\tvs (m/s)', '2.5\t130', '9\t170', '14.5\t240', '21\t360', '\t680'].join('\n');

const onModel = (tag: string, title: Text): Page => ({
  tag,
  title,
  example: { storeys: EXAMPLE_MODEL },
  sharesModel: true,
});

/** The fields that the pages of the storey model have in common. */
export const MODEL_FIELDS = [...STOREY_FIELDS, ...BUILDING_FIELDS, CATEGORY_FIELD, ...TOWER_FIELDS].map(
  ({ name }) => name,
);

export const TABS: Tab[] = [
  {
    title: app.spectrum,
    pages: [{ tag: 'zhenpu-spectrum', title: app.spectrum, example: { period: '1.0, 0.3, 2.5' } }],
  },
  {
    title: app.shear,
    pages: [
      {
        tag: 'zhenpu-shear',
        title: app.shear,
        example: { period: '3.6', storeys: ['No.\tG (kN)\tV (kN)', ...EXAMPLE_STOREYS].join('\n') },
      },
    ],
  },
  {
    title: app.motions,
    pages: [
      { tag: 'zhenpu-motion', title: app.synthesis },
      { tag: 'zhenpu-match', title: app.matching },
    ],
  },
  {
    title: app.records,
    pages: [
      { tag: 'zhenpu-selection', title: app.selection },
      { tag: 'zhenpu-record', title: app.library },
    ],
  },
  {
    title: app.building,
    pages: [
      onModel('zhenpu-building', app.actions),
      onModel('zhenpu-history', app.history),
      { tag: 'zhenpu-member', title: app.members },
      onModel('zhenpu-japan', app.japan),
      onModel('zhenpu-cabr', app.cabr),
    ],
  },
  {
    title: app.site,
    pages: [
      { tag: 'zhenpu-site', title: app.siteClass, example: { layers: EXAMPLE_LOG } },
      { tag: 'zhenpu-terrain', title: app.terrain },
    ],
  },
  {
    title: app.review,
    pages: [
      onModel('zhenpu-regularity', app.regularity),
      { tag: 'zhenpu-performance', title: app.performance },
      onModel('zhenpu-stability', app.stability),
      { tag: 'zhenpu-agreement', title: app.agreement },
    ],
  },
];

export const PAGES = TABS.flatMap((tab) => tab.pages);
