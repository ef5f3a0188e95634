import type { FieldComponent } from '../shared.js';
import { statusLines } from '../status/index.js';
import style from './style.css';
import template from './template.html';

/** Other columns of each item that a lookup holds. */
export const details: FieldComponent = { template: template + statusLines, style };
