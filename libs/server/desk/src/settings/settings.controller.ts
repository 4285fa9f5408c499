import {
  logoSchema,
  patternSchema,
  siteProfileSchema,
  typeLabelSchema,
  type AnswerOf,
  type Pattern,
  type SiteProfile,
  type TypeView,
} from '@metroon/model';
import { Allow, CurrentActor, type Actor } from '@metroon/platform';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { DirectoryProfileService } from './directory-profile.service';
import { PatternDeskService } from './pattern-desk.service';
import { TypeDeskService } from './type-desk.service';

type Labelled = Pick<TypeView, 'label'>;

@ApiTags('Settings')
@Controller('api/v1')
export class SettingsController {
  constructor(
    private readonly site: DirectoryProfileService,
    private readonly patterns: PatternDeskService,
    private readonly types: TypeDeskService,
  ) {}

  @Get('site')
  @Allow('public')
  @ApiOperation({ summary: "The directory's name, logo, languages and about page" })
  get(): Promise<AnswerOf<'GET /site'>> {
    return this.site.get();
  }

  @Put('site')
  @Allow('admin')
  @ApiOperation({ summary: 'Set the name, languages and about page' })
  update(@Body({ schema: siteProfileSchema }) profile: SiteProfile): Promise<AnswerOf<'PUT /site'>> {
    return this.site.update(profile);
  }

  @Get('site/logo')
  @Allow('public')
  @ApiOperation({ summary: 'The logo' })
  async getLogo(@Res() reply: FastifyReply): Promise<void> {
    const { type, content } = await this.site.getLogo();
    await reply.type(type).send(content);
  }

  @Put('site/logo')
  @Allow('admin')
  @ApiOperation({ summary: 'Set the logo' })
  setLogo(
    @Body({ schema: logoSchema }) { content }: { content: string },
  ): Promise<AnswerOf<'PUT /site/logo'>> {
    return this.site.setLogo(Buffer.from(content, 'base64'));
  }

  @Delete('site/logo')
  @Allow('admin')
  @ApiOperation({ summary: 'Remove the logo' })
  removeLogo(): Promise<AnswerOf<'DELETE /site/logo'>> {
    return this.site.setLogo(null);
  }

  @Get('desk/identifier-patterns')
  @Allow('registrar')
  @ApiOperation({ summary: "A registrar's countries, with their identifier patterns" })
  listPatterns(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/identifier-patterns'>> {
    return this.patterns.list(actor);
  }

  @Put('desk/identifier-patterns')
  @Allow('registrar')
  @HttpCode(204)
  @ApiOperation({ summary: "Set or remove a country's identifier pattern" })
  updatePattern(
    @CurrentActor() actor: Actor,
    @Body({ schema: patternSchema }) pattern: Pattern,
  ): Promise<void> {
    return this.patterns.update(actor, pattern);
  }

  @Get('desk/vocabularies/types')
  @Allow('archivist')
  @ApiOperation({ summary: 'The types of institution, in all their languages' })
  listTypes(@CurrentActor() actor: Actor): Promise<AnswerOf<'GET /desk/vocabularies/types'>> {
    return this.types.list(actor);
  }

  @Post('desk/vocabularies/types')
  @Allow('admin')
  @ApiOperation({ summary: 'Add a type' })
  createType(
    @Body({ schema: typeLabelSchema }) { label }: Labelled,
  ): Promise<AnswerOf<'POST /desk/vocabularies/types'>> {
    return this.types.create(label);
  }

  @Put('desk/vocabularies/types/:code')
  @Allow('admin')
  @ApiOperation({ summary: 'Reword or translate a type' })
  updateType(
    @CurrentActor() actor: Actor,
    @Param('code') code: string,
    @Body({ schema: typeLabelSchema }) { label }: Labelled,
  ): Promise<AnswerOf<'PUT /desk/vocabularies/types/:code'>> {
    return this.types.update(actor, code, label);
  }

  @Delete('desk/vocabularies/types/:code')
  @Allow('admin')
  @HttpCode(204)
  @ApiOperation({ summary: 'Delete an added type that no institution has' })
  removeType(@Param('code') code: string): Promise<void> {
    return this.types.remove(code);
  }
}
