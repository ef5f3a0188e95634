import { expectKind, type FieldComponent } from '../shared.js';
import style from './style.css';
import template from './template.html';

/** A number as a bar, above its stock control while it can be edited. */
export const progress: FieldComponent<{ max?: number }> = {
  template,
  style,
  viewModel: ({ field, max = 100 }) => {
    expectKind(field, 'Number');
    return { field, max };
  },
};
