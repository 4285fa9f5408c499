import { identified, newItem, withChangedItem } from '@metroon/model';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { Icon } from '../../page/icon';
import type { Control, ControlProps } from './control';
import { Within } from './fault-context';

interface ListOptions<Item> {
  /** What a new item starts as. Without it, the children add items. */
  blank?: Partial<Item>;
  /** How many items cannot be removed. */
  least?: number;
}

export function ListField<Item>({
  label,
  bare,
  value = [],
  onChange,
  item: ItemField,
  blank,
  least = 0,
  children,
}: ControlProps<Item[]> & ListOptions<Item> & { item: Control<Item>; children?: ReactNode }): ReactElement {
  const { t } = useTranslation('editor');
  const list = useRef<HTMLDivElement>(null);

  function add(): void {
    flushSync(() => onChange([...identified(value), newItem(blank as Item)]));
    const added = list.current?.querySelectorAll(':scope > .list-item')[value.length];
    added?.querySelector<HTMLElement>('input, select, textarea')?.focus();
  }

  function remove(index: number): void {
    onChange(identified(value).toSpliced(index, 1));
    list.current?.focus();
  }

  function moveUp(index: number): void {
    const items = identified(value);
    flushSync(() => onChange(items.toSpliced(index, 1).toSpliced(index - 1, 0, items[index] as Item)));
    const moved = list.current?.querySelectorAll(':scope > .list-item')[index - 1];
    (moved?.querySelector<HTMLElement>(':scope > .item-actions > .move-up') ?? list.current)?.focus();
  }

  return (
    <div className="list-field" ref={list} tabIndex={-1}>
      {!bare && <p className="list-caption">{label}</p>}
      {value.map((item, index) => (
        <div key={index} className="list-item" role="group" aria-label={`${label} ${index + 1}`}>
          <Within path={[index]}>
            <ItemField
              label={label}
              bare
              value={item}
              onChange={(changed) => onChange(withChangedItem(value, index, changed ?? (blank as Item)))}
            />
          </Within>
          <div className="item-actions">
            {index > 0 && (
              <button
                type="button"
                className="icon-button move-up"
                aria-label={`${t('tree.up')}: ${label} ${index + 1}`}
                onClick={() => moveUp(index)}
              >
                <Icon name="up" />
              </button>
            )}
            {value.length > least && (
              <button
                type="button"
                className="icon-button"
                aria-label={`${t('form.remove')}: ${label} ${index + 1}`}
                onClick={() => remove(index)}
              >
                <Icon name="close" />
              </button>
            )}
          </div>{' '}
        </div>
      ))}
      {blank && (
        <button type="button" className="button" aria-label={`${t('form.add')}: ${label}`} onClick={add}>
          + {t('form.add')}
        </button>
      )}
      {children}
    </div>
  );
}

export function listOf<Item>(item: Control<Item>, blank: Partial<Item> = {}, least = 0): Control<Item[]> {
  return function List(props) {
    return <ListField {...props} item={item} blank={blank} least={least} />;
  };
}
