import { dayOf } from '@metroon/catalogue';
import { addDays, checkSchedule } from '@metroon/hours';
import type { HoursPreview, HoursPreviewRequest, Site } from '@metroon/model';
import { badParameter, type Reader } from '@metroon/platform';
import { Timetables } from '@metroon/store';
import { Injectable } from '@nestjs/common';

@Injectable()
export class HoursPreviewService {
  constructor(private readonly timetables: Timetables) {}

  preview({ lang }: Reader, request: HoursPreviewRequest): HoursPreview {
    const { expression, closuresFromProse, place, closures, from, days } = request;
    const site: Site = {
      ...place,
      kind: 'visiting',
      contacts: [],
      openingHours: expression || '24/7 unknown',
      closuresFromProse,
      notices: closures.map((closure) => ({ ...closure, closed: true })),
    };
    const owner = { country: site.country, sites: [site] };
    const timeZone = this.timetables.zoneOf(site, owner) ?? null;
    // Hours are shown in local time, so UTC will do where the zone is unknown.
    const timetable = this.timetables.of({ ...site, timeZone: timeZone ?? 'UTC' }, owner);
    if (!timetable) throw badParameter('expression');
    return {
      timeZone,
      fault: (expression && checkSchedule(expression)) || null,
      days: Array.from({ length: days }, (_, index) => dayOf(timetable, addDays(from, index), lang)),
    };
  }
}
