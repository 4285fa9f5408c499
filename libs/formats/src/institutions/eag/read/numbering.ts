const SMALL_STEP = 2 ** -20;

/**
 * Numbers the members of a list in the order in which they are read. A member whose marker states
 * a number keeps it. One without a marker gets a fraction where the next whole number is spoken for,
 * so it stays in its place and takes nothing that belongs to a marked member.
 */
export class Numbering {
  private last: number;

  constructor(
    first: number,
    private readonly stated: number[],
  ) {
    this.last = first - 1;
  }

  next(stated?: number): number {
    if (stated !== undefined) {
      this.last = Math.max(this.last, stated);
      return stated;
    }
    const whole = Math.floor(this.last) + 1;
    this.last = this.stated.includes(whole) ? this.last + SMALL_STEP : whole;
    return this.last;
  }
}
