import type { Bounds, MapView } from '@metroon/model';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { getJson } from '../page/get-json';
import { REFRESH_MS } from './get-list';

export interface Viewport {
  zoom: number;
  bounds: Bounds;
}

export function usePins(filters: string, viewport: Viewport | undefined): UseQueryResult<MapView> {
  const request = { pageQuery: filters, query: { zoom: viewport?.zoom, bbox: viewport?.bounds.join(',') } };
  return useQuery({
    queryKey: ['GET /map', request],
    queryFn: ({ signal }) => getJson('GET /map', request, signal),
    enabled: viewport !== undefined,
    refetchInterval: REFRESH_MS,
    placeholderData: keepPreviousData,
  });
}
