/** The shortest decimal that stands for a number: `units` times ten to the `power`. */
function decimalOf(value: number): { units: bigint; power: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { units: BigInt(whole + fraction), power: Number(exponent) - fraction.length };
}

/** Adds in decimal, where three steps of 0.1 make 0.3. */
function addSteps(value: number, step: number, count: number): number {
  const start = decimalOf(value);
  const stride = decimalOf(step);
  const power = Math.min(start.power, stride.power);
  const scale = (decimal: typeof start): bigint => decimal.units * 10n ** BigInt(decimal.power - power);
  return Number(`${scale(start) + scale(stride) * BigInt(count)}e${power}`);
}

export interface Limits {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

export function clamp(value: number, { min = -Number.MAX_VALUE, max = Number.MAX_VALUE }: Limits): number {
  return Math.max(min, Math.min(max, value));
}

/** The value after `count` steps, which stop at the limits. An empty field counts from zero. */
export function stepFrom(value: number | null, step: number, count: number, limits: Limits): number {
  const next = clamp(addSteps(value ?? 0, step, count), limits);
  // From beyond a limit, a step outwards must not jump back.
  const isBackwards = value !== null && (next - value) * count < 0;
  return isBackwards ? value : next;
}

/** Drops what binary arithmetic leaves behind, as in 0.30000000000000004. */
export function withoutNoise(value: number): number {
  const rounded = Number(value.toPrecision(15));
  const isNoise = !Number.isInteger(value) && rounded === Number(value.toPrecision(13));
  return isNoise ? rounded : value;
}

/** With a point, no grouping and no exponent. */
export function formText(value: number | undefined): string {
  if (value === undefined) return '';
  return (value || 0).toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
}
