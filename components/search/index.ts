import type { FieldComponent } from '../shared.js';
import { Combobox, type ComboboxParams } from './combobox.js';
import style from './style.css';
import template from './template.html';

/** A type-ahead combobox, after the ARIA Authoring Practices. It stands in for the stock control when asked to, or when there are too many items. */
export const search: FieldComponent<ComboboxParams> = { template, style, viewModel: Combobox };
