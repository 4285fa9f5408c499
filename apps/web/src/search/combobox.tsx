import {
  useEffect,
  useId,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useTranslation } from 'react-i18next';
import { useInBrowser } from './use-in-browser';

interface Props<Option> extends ComponentProps<'input'> {
  /** Undefined while no list is to be shown. */
  options: Option[] | undefined;
  option(option: Option): ReactNode;
  onPick(option: Option): void;
  listLabel: string;
  /** Shown in place of an empty list. */
  notice?: string;
  /** Shows the first option as the choice until the visitor makes another. */
  proposesFirst?: boolean;
}

/** Safari ends a composition before it reports the key that did so. */
const isComposing = ({ nativeEvent }: KeyboardEvent): boolean =>
  nativeEvent.isComposing || nativeEvent.keyCode === 229;

/**
 * A box with a list of options, after the WAI-ARIA combobox pattern. Without scripts it is a plain box.
 * `onKeyDown` gets the keys that the list has no use for.
 */
export function Combobox<Option>({
  options,
  option,
  onPick,
  listLabel,
  notice,
  proposesFirst = false,
  ...input
}: Props<Option>): ReactElement {
  const { t } = useTranslation();
  const listId = useId();
  const [wanted, setWanted] = useState(false);
  // The option itself, so that a list which arrives later cannot put another in its place.
  const [chosen, setChosen] = useState<Option>();
  const listed = (wanted && options) || [];
  const position = chosen ? listed.indexOf(chosen) : -1;
  const active = proposesFirst && listed.length > 0 ? Math.max(0, position) : position;
  const activeId = active < 0 ? undefined : `${listId}-${active}`;

  useEffect(() => {
    if (activeId && chosen) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, chosen]);

  const show = (open: boolean): void => {
    setWanted(open);
    setChosen(undefined);
  };
  const pick = (picked: Option): void => {
    show(false);
    onPick(picked);
  };
  const move = (step: number): void => {
    if (!wanted) return show(true);
    // Moving past the first or last option returns to the text box, unless an option is always proposed.
    const stops = proposesFirst ? listed : [...listed, undefined];
    setChosen(stops.at(((active < 0 ? listed.length : active) + step) % stops.length));
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (isComposing(event)) return;
    const { key } = event;
    if (key === 'ArrowDown' || key === 'ArrowUp') move(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter' && chosen && position >= 0) pick(chosen);
    else if (key === 'Escape' && listed.length > 0) show(false);
    else {
      if (key === 'Enter' && !proposesFirst) show(false);
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) setChosen(undefined);
      return input.onKeyDown?.(event);
    }
    event.preventDefault();
  };
  const pattern: ComponentProps<'input'> = {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': listed.length > 0,
    'aria-controls': listId,
    'aria-activedescendant': activeId,
  };

  return (
    <>
      <input
        {...input}
        {...(useInBrowser() && pattern)}
        autoComplete="off"
        onKeyDown={onKeyDown}
        onChange={(event) => {
          show(true);
          input.onChange?.(event);
        }}
        onBlur={(event) => {
          show(false);
          input.onBlur?.(event);
        }}
      />
      <ul
        id={listId}
        role="listbox"
        className="dropdown options"
        aria-label={listLabel}
        hidden={listed.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {listed.map((one, index) => (
          <li
            key={index}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => pick(one)}
          >
            {option(one)}
          </li>
        ))}
      </ul>
      <div role="status" className="options-status">
        {wanted && notice && <p className="dropdown options muted">{notice}</p>}
        {wanted && !notice && options && (
          <p className="visually-hidden">{t('suggestions.count', { number: options.length })}</p>
        )}
      </div>
    </>
  );
}
