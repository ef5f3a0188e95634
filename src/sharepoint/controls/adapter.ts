import type { Field } from '../../form/field.js';

/** What an adapter is given. */
export interface StockParts {
  field: Field;
  /** The first element of the stock control whose id ends like this. */
  find<T extends HTMLElement = HTMLInputElement>(idEnd: string): T | null;
  element: HTMLElement;
  /** SharePoint's own getter. */
  getValue(): string;
}

/** Reads and writes one kind of stock control. */
export interface Adapter {
  write(raw: string): void;
  /** By default, SharePoint's own getter. */
  read?(): string;
  /** What to save, where SharePoint's getter would get it wrong. */
  save?(): string | undefined;
  /** The value before the control starts, where it differs from the item's. */
  initial?: string;
  /** Set by a control that changes without events: an element to watch instead. */
  watched?: HTMLElement;
  /** Set by a control that starts late: the script that it waits for, and whether it has started. */
  script?: string;
  isReady?(): boolean;
}

/** Gives nothing when the control is not SharePoint's own, because another script has overridden its template. */
export type AdapterFactory = (parts: StockParts) => Adapter | null | undefined | false;
