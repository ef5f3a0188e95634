import { expectKind, type FieldComponent } from '../shared.js';
import style from './style.css';
import template from './template.html';

/** Yes/No as a switch. */
export const toggleSwitch: FieldComponent = {
  template,
  style,
  viewModel: ({ field }) => {
    expectKind(field, 'Boolean');
    return { field };
  },
};
