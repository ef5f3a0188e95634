import type { FieldComponent } from '../shared.js';
import template from './template.html';

/** Shows the value in place of the control while the field is locked. */
export const readOnly: FieldComponent = { template };
