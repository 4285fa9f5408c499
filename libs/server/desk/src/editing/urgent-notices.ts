import { alignItems, type Institution } from '@metroon/model';

/** `record` with the closures and notices that `edited` gives its sites, and nothing else of that edit. */
export function withNoticesOf(edited: Institution, record: Institution): Institution {
  const origins = alignItems(record.sites, edited.sites);
  const sites = record.sites.map((site, index) => {
    const counterpart = edited.sites[origins.indexOf(index)];
    return counterpart ? { ...site, notices: counterpart.notices } : site;
  });
  const [first] = edited.sites;
  const opensFirstSite = sites.length === 0 && first?.notices?.length;
  return {
    ...record,
    sites: opensFirstSite ? [{ kind: first.kind, contacts: [], notices: first.notices }] : sites,
  };
}
