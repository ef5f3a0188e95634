import ko from 'knockout';
import { changeBecause } from '../../src/form/cause.js';
import type { FieldComponent } from '../shared.js';
import template from './template.html';

/** Shows the value with an Edit button, and the control only when that is used or the field has an error. */
export const editToggle: FieldComponent<{ confirm?: string }> = {
  template,
  viewModel: ({ field, confirm }) => {
    const isOpen = ko.observable(false);
    let before = '';
    const open = (): void => {
      if (!isOpen.peek()) before = field.raw.peek();
      isOpen(true);
    };
    const onError = field.error.subscribe((error) => error && open());
    return {
      field,
      isOpen,
      edit() {
        if (confirm && !window.confirm(confirm)) return;
        open();
        field.focus();
      },
      cancel() {
        changeBecause('undo', () => field.setRaw(before));
        isOpen(!!field.error());
        field.focus();
      },
      dispose: () => onError.dispose(),
    };
  },
};
