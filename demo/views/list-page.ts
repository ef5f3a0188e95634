import type { List, View } from '../store/model.js';
import type { Store } from '../store/store.js';

/** A view page's web part markup, the scripts that must load before it starts, and its startup script. */
export function listPageBody(_store: Store, _list: List, _view: View, _url: URL): { html: string; scripts: string[]; inline: string } {
  return { html: '<div id="scriptWPQ2"></div>', scripts: [], inline: '' };
}
