/** The first bytes of each format, in hexadecimal. SVG is left out because it can carry scripts. */
const SIGNATURES = {
  'image/png': /^89504e470d0a1a0a0000000d49484452/,
  'image/jpeg': /^ffd8ff/,
  'image/webp': /^52494646.{8}57454250565038/,
};

export function imageType(content: Buffer): string | undefined {
  const start = content.toString('hex', 0, 16);
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}
