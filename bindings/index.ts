import ko from 'knockout';
import { kfButton } from './button.js';
import { fieldValue } from './field-value.js';
import { keepBindingsPrivate } from './private-provider.js';
import { kfRows } from './rows.js';
import { stock } from './stock.js';

export function registerBindings(): void {
  Object.assign(ko.bindingHandlers, { stock, fieldValue, kfButton, kfRows });
  keepBindingsPrivate();
}
