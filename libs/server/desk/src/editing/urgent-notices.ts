import { isReplacement, sureOrigins, withId, writtenId, type Institution } from '@metroon/model';

/** `record` with the closures and notices that `edited` gives its sites, and nothing else of that edit. */
export function withNoticesOf(edited: Institution, record: Institution): Institution {
  const origins = sureOrigins(record.sites, edited.sites);
  const sites = record.sites.map((site, index) => {
    const counterpart = edited.sites[origins.indexOf(index)];
    // The closure of a site that replaces this one must wait for review with it.
    if (!counterpart || isReplacement(site, counterpart)) return site;
    return withId({ ...site, notices: counterpart.notices }, writtenId(counterpart) ?? writtenId(site));
  });
  const [first] = edited.sites;
  const opensFirstSite = sites.length === 0 && first?.notices?.length;
  return {
    ...record,
    sites: opensFirstSite
      ? [withId({ kind: first.kind, contacts: [], notices: first.notices }, writtenId(first))]
      : sites,
  };
}
