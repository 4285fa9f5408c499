import type { HoursPreview, HoursPreviewRequest, Site } from '@metroon/model';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callApi, type ApiError } from '../../desk/call-api';
import { isSoundNotice, soundPosition } from './site-schedule';

/** The days as the public would see them, worked out by the server's own timetable. */
export function useHoursPreview(
  site: Site,
  country: string | undefined,
  asked: Pick<HoursPreviewRequest, 'expression' | 'closuresFromProse' | 'from' | 'days'>,
): UseQueryResult<HoursPreview, ApiError> {
  const { postalCode, city, district, region, timeZone, notices = [] } = site;
  const request: HoursPreviewRequest = {
    ...asked,
    place: {
      postalCode: postalCode || undefined,
      city,
      district,
      region,
      position: soundPosition(site),
      timeZone,
      country: site.country ?? country,
    },
    closures: notices.filter((one) => one.closed && isSoundNotice(one)).map(({ from, to }) => ({ from, to })),
  };
  return useQuery({
    queryKey: ['hours-preview', request],
    queryFn: () => callApi('POST /desk/hours-preview', { body: request }),
    placeholderData: keepPreviousData,
    networkMode: 'always',
    retry: false,
  });
}
