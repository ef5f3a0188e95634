import type { Web } from '../store/model.js';
import type { Store } from '../store/store.js';

/** The JSON with which `inplview.aspx` answers a sort, filter, page or group request. */
export function answerInplview(_store: Store, _web: Web, _url: URL): string {
  return '{"Row":[]}';
}
