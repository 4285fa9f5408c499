import { LAST_LABEL_LEVEL, LAST_LAND_LEVEL, type AnswerOf } from '@metroon/model';
import { BaseMap } from '@metroon/places';
import { Allow, HttpProblem } from '@metroon/platform';
import { Controller, Get, Header, Param } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';

type Address = Record<'level' | 'x' | 'y', string>;

const FOR_A_DAY = 'public, max-age=86400';

function tileAt(address: Address, lastLevel: number): [number, number, number] {
  const [level = NaN, x = NaN, y = NaN] = [address.level, address.x, address.y].map((part) =>
    /^\d+$/.test(part) ? Number(part) : NaN,
  );
  if (!(level <= lastLevel && x < 2 ** level && y < 2 ** level)) throw new HttpProblem(404, 'notFound');
  return [level, x, y];
}

/** The tiles of the bundled map. Only Metroon's own pages read them. */
@ApiExcludeController()
@Allow('public')
@Controller('basemap')
export class BaseMapController {
  constructor(private readonly baseMap: BaseMap) {}

  @Get('land/:level/:x/:y')
  @Header('content-type', 'application/json')
  @Header('cache-control', FOR_A_DAY)
  land(@Param() address: Address): Promise<string> {
    return this.baseMap.land(...tileAt(address, LAST_LAND_LEVEL));
  }

  @Get('labels/:level/:x/:y')
  @Header('cache-control', FOR_A_DAY)
  labels(@Param() address: Address): AnswerOf<'GET /basemap/labels/:level/:x/:y'> {
    return this.baseMap.labels(...tileAt(address, LAST_LABEL_LEVEL));
  }
}
