import { digestOf } from '@metroon/platform';
import { Secret, TOTP } from 'otpauth';

const RECOVERY_CODES = 10;

/** A key of 160 bits, as RFC 4226 recommends, in the Base32 that apps read. */
export const newKey = (): string => new Secret({ size: 20 }).base32;

/** The address that an app reads from the QR code. Apps split its label at a colon, so the issuer may have none. */
export const keyUri = (key: string, issuer: string, email: string): string =>
  new TOTP({ secret: key, issuer: issuer.replaceAll(':', ' '), label: email }).toString();

/** Without spaces and dashes, in upper case, and with the digits of Arabic and Persian keyboards as 0 to 9. */
export const plainCode = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase();

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(code);

/** The 30-second period that a code belongs to, if it is right. The phone's clock may be one period off. */
export function stepOf(key: string, code: string): number | undefined {
  const totp = new TOTP({ secret: key });
  const timestamp = Date.now();
  const offset = totp.validate({ token: code, timestamp, window: 1 });
  return offset === null ? undefined : totp.counter({ timestamp }) + offset;
}

/** Each has 80 random bits, too many to guess from its digest. */
export const newRecoveryCodes = (): string[] =>
  Array.from({ length: RECOVERY_CODES }, () =>
    new Secret({ size: 10 }).base32.replace(/(.{4})(?!$)/g, '$1-'),
  );

/** Base32 has no 0, 1 or 8, so these can only be a misread O, I or B. */
export const recoveryDigest = (code: string): string =>
  digestOf(plainCode(code).replaceAll('0', 'O').replaceAll('1', 'I').replaceAll('8', 'B'));
