import { ROLES, type Grant, type Role } from '@metroon/model';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SelectField } from '../desk/controls';
import { CountryField } from '../desk/country-field';
import { InstitutionPicker } from '../desk/institution-picker';
import { useSession } from '../desk/use-api';
import { Icon } from '../page/icon';
import { RegionPicker } from './region-picker';
import { useScopeNames, type Scope } from './use-scope-names';

export interface GrantChoice extends Scope {
  role: Role;
}

interface Props {
  choice: GrantChoice;
  onChange: (choice: GrantChoice) => void;
}

/** Drops what was chosen for another role. */
export function grantOf({ role, countries, regions, institutions }: GrantChoice): Grant {
  return {
    role,
    countries: role === 'registrar' ? countries : [],
    regions: role === 'registrar' ? regions : [],
    institutionIds: role === 'archivist' ? institutions.map(({ id }) => id) : [],
  };
}

function Chosen<Item>({
  items,
  nameOf,
  onChange,
}: {
  items: Item[];
  nameOf: (item: Item) => string;
  onChange: (items: Item[]) => void;
}): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <ul className="tags">
      {items.map((item, index) => (
        <li key={index} className="chosen">
          <bdi>{nameOf(item)}</bdi>
          <button
            type="button"
            className="icon-button"
            aria-label={`${t('common.remove')}: ${nameOf(item)}`}
            onClick={() => onChange(items.filter((other) => other !== item))}
          >
            <Icon name="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}

function TerritoryFields({ choice, onChange }: Props): ReactElement {
  const { t } = useTranslation('desk');
  const names = useScopeNames([choice]);
  const add = (list: 'countries' | 'regions', value: string): void =>
    onChange({ ...choice, [list]: [...new Set([...choice[list], value])].filter(Boolean) });
  return (
    <>
      <CountryField
        label={t('people.addCountry')}
        value=""
        onChange={(event) => add('countries', event.target.value)}
      />
      <Chosen
        items={choice.countries}
        nameOf={names.country}
        onChange={(countries) => onChange({ ...choice, countries })}
      />
      <RegionPicker onPick={(region) => add('regions', region)} />
      <Chosen
        items={choice.regions}
        nameOf={names.region}
        onChange={(left) => onChange({ ...choice, regions: left })}
      />
    </>
  );
}

function InstitutionFields({ choice, onChange }: Props): ReactElement {
  const { t } = useTranslation('desk');
  const set = (institutions: Scope['institutions']): void => onChange({ ...choice, institutions });
  return (
    <>
      <InstitutionPicker
        label={t('people.addInstitution')}
        onPick={(picked) => set([...choice.institutions.filter(({ id }) => id !== picked.id), picked])}
      />
      <Chosen items={choice.institutions} nameOf={({ name }) => name.text} onChange={set} />
    </>
  );
}

/** A role with its scope. A registrar appoints only archivists, so has no role to choose. */
export function GrantFields({ choice, onChange }: Props): ReactElement {
  const { t } = useTranslation('desk');
  return (
    <>
      {useSession()?.account?.role === 'admin' && (
        <SelectField
          label={t('fields.role')}
          help={t(`roles.${choice.role}Help`)}
          value={choice.role}
          onChange={(event) => onChange({ ...choice, role: event.target.value as Role })}
        >
          {ROLES.toReversed().map((role) => (
            <option key={role} value={role}>
              {t(`roles.${role}`)}
            </option>
          ))}
        </SelectField>
      )}
      {choice.role === 'registrar' && <TerritoryFields choice={choice} onChange={onChange} />}
      {choice.role === 'archivist' && <InstitutionFields choice={choice} onChange={onChange} />}
    </>
  );
}
