import { problemDetailsSchema } from '@metroon/model';
import type { INestApplication } from '@nestjs/common';
import { ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';

const DESCRIPTION = `Public reads need no login. \`lang\` chooses the language of texts, else \`Accept-Language\`.
A list has \`total\`, \`items\` and \`next\`, which is the \`cursor\` of the following page.`;

export function ApiProblem(status: number, description: string): MethodDecorator & ClassDecorator {
  const schema = z.toJSONSchema(z.object(problemDetailsSchema.shape), { target: 'openapi-3.0' }) as object;
  return ApiResponse({ status, description, content: { 'application/problem+json': { schema } } });
}

/** Generated clients name their methods after operation ids, so these controllers keep their released names there. */
const RELEASED_NAMES: Record<string, string> = {
  DraftController: 'DeskRecordController',
  HistoryController: 'DeskRecordController',
  PersonalDataController: 'AccountController',
  SettingsController: 'SiteController',
};

/** Serves the OpenAPI document, and a reference to browse that is made from it. */
export function serveApiReference(app: INestApplication): void {
  const about = new DocumentBuilder()
    .setTitle('Metroon')
    .setDescription(DESCRIPTION)
    .setVersion('1')
    // The reference lists named tags first, and most readers come for the public records.
    .addTag('Institutions')
    .addTag('Descriptions')
    .addTag('Creators')
    .addBearerAuth({ type: 'http', bearerFormat: 'opaque' })
    .build();
  const operationIdFactory = (controller: string, method: string): string =>
    `${RELEASED_NAMES[controller] ?? controller}_${method}`;
  SwaggerModule.setup(
    'api/docs',
    app,
    () => SwaggerModule.createDocument(app, about, { operationIdFactory }),
    {
      jsonDocumentUrl: 'api/openapi.json',
      raw: ['json'],
      customSiteTitle: 'Metroon API',
      customCss: '.swagger-ui .topbar { display: none }',
      // Otherwise the page sends this directory's address to an outside validator.
      swaggerOptions: { validatorUrl: null },
    },
  );
}
