import { SetMetadata } from '@nestjs/common';

export const BEFORE_ENROLMENT = 'beforeEnrolment';
export const SESSION_ONLY = 'sessionOnly';

/** For a route that stays open to someone who must first set up a second factor. */
export const BeforeEnrolment = (): MethodDecorator => SetMetadata(BEFORE_ENROLMENT, true);

/** For routes that an API token may not call. */
export const SessionOnly = (): ClassDecorator => SetMetadata(SESSION_ONLY, true);
