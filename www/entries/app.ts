// pkg/zhenpu.app.js: the application of index.html.
import { App } from '../app/app.js';
import { ProjectPanel } from '../app/project-panel.js';
import { workbookSheets } from '../app/workbook.js';
import { defineCalculators } from '../elements/index.js';
import { readWorkbooksWith } from '../ui/unpack.js';

readWorkbooksWith(workbookSheets);
defineCalculators();
customElements.define('zhenpu-project', ProjectPanel);
customElements.define('zhenpu-app', App);
