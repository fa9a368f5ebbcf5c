export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** The values that a thumb can take: whole steps from `min`, up to `max`, exact in decimal. */
export class Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;

  private readonly decimals: number;
  private readonly stepCount: number;

  constructor(min: number, max: number, step: number) {
    this.min = min;
    this.max = Math.max(min, max);
    this.step = step;
    this.decimals = Math.max(decimalsOf(min), decimalsOf(step));
    const nearest = Math.round((this.max - min) / step);
    this.stepCount = this.valueAfter(nearest) > this.max ? nearest - 1 : nearest;
  }

  /** The steps of a Page key: a tenth of the way. */
  get pageSteps(): number {
    return Math.max(1, Math.round(this.stepCount / 10));
  }

  /** The nearest value on the scale, or the one that lies some steps from that. */
  snap(value: number, steps = 0): number {
    const nearest = Math.round((value - this.min) / this.step);
    return this.valueAfter(clamp(nearest + steps, 0, this.stepCount));
  }

  /** How far along the track a value lies, from 0 to 1. */
  fractionOf(value: number): number {
    return (value - this.min) / (this.max - this.min) || 0;
  }

  private valueAfter(steps: number): number {
    // Adding zero turns -0 into 0.
    return Number((this.min + steps * this.step).toFixed(this.decimals)) + 0;
  }
}

function decimalsOf(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  const fraction = digits!.split('.')[1] ?? '';
  return clamp(fraction.length - Number(exponent), 0, 100);
}
