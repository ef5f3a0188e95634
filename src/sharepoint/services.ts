import type { Services } from '../form/services.js';
import type { Culture } from '../values/culture.js';
import { currentUser } from './current-user.js';
import { host, type FormData } from './host.js';
import { Jsom } from './lists/jsom.js';
import { openList, openLookupSource } from './lists/list-source.js';
import { queryParameter } from './page.js';

/** What one form may ask of its site. Nothing is requested until it does. */
export function createServices(data: FormData, culture: Culture): Services {
  const jsom = new Jsom(data.WebAttributes.WebUrl);
  const listId = data.ListAttributes.Id;
  return {
    itemId: data.ItemAttributes.Id,
    requiredMessage: () => host.Strings.STS.L_SPClientRequiredValidatorError!,
    queryParameter,
    currentUser: () => currentUser(jsom),
    lookupSource: (field) => openLookupSource(jsom, listId, field.schema, culture),
    list: (name = listId) => openList(jsom, name, culture),
  };
}
