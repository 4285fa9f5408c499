import type { Settings } from '@metroon/platform';
import ipaddr from 'ipaddr.js';

/** All other IPv6 space is special or unassigned, the forms that wrap an IPv4 address included. */
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whether a harvest may connect to an IP address: one on the open internet, or one that the operator allows. */
export function mayConnectTo(address: string, allowed: Settings['harvest']['allowedNetworks']): boolean {
  if (!ipaddr.isValid(address)) return false;
  // This unwraps `::ffff:10.0.0.1`.
  const ip = ipaddr.process(address);
  const isWithin = (range: typeof GLOBAL_IPV6): boolean => range[0].kind() === ip.kind() && ip.match(range);
  // ipaddr.js also takes the obsolete `::8.8.8.8` for a mapped address, which the system does not.
  const isObsolete = /^::\d+\./.test(address);
  return (
    allowed.some(isWithin) ||
    (!isObsolete && ip.range() === 'unicast' && (ip.kind() === 'ipv4' || isWithin(GLOBAL_IPV6)))
  );
}
