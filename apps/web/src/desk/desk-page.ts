import type { Role } from '@metroon/model';
import type { ComponentType } from 'react';

/** One page under `/{lang}/desk`. */
export interface DeskPage {
  /** A wouter pattern, such as `/records/:kind/:id`. */
  path: string;
  component: ComponentType;
  /** The least role that may open it. */
  allow: Role | 'public';
  /** The key of its entry in the menu, with its namespace. */
  menu?: string;
  /** The path of the menu entry that it belongs to, if it has none of its own. */
  under?: string;
}
